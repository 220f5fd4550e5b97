import numpy as np

from gempa.frames.updating import UpdatedMatrix


def test_it_follows_a_plain_matrix_through_growth_products_and_drops():
    rng, ours, plain = np.random.default_rng(0), UpdatedMatrix(), np.zeros((0, 0))
    for _ in range(400):
        if len(plain) and rng.random() < 0.3:
            index = rng.integers(len(plain))
            order = np.arange(len(plain))
            order[index] = order[-1]
            ours.drop(index)
            plain = plain[np.ix_(order[:-1], order[:-1])]
            continue
        vector, weight = rng.normal(size=len(plain) + 1), rng.normal()
        ours.grow()
        ours.add(vector, weight)
        plain = np.pad(plain, (0, 1)) + weight * np.outer(vector, vector)
        np.testing.assert_allclose(ours @ vector, plain @ vector, atol=1e-9)
        np.testing.assert_allclose(ours.row(0), plain[0], atol=1e-9)
    assert len(plain) > 130
