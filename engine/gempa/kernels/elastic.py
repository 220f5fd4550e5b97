"""Linear oscillators, stepped exactly through a piecewise-linear ground motion.

An oscillator's state is one complex number, x + iy, whose y is the pseudo-acceleration. A step
from the sample a to the sample b takes it to decay·state + from_start·a + from_end·b.
"""

from gempa.arrays import Array, Indices
from gempa.kernels.compiling import kernel
from gempa.kernels.lanes import any_above, load, peak, spread, store

BLOCK = 32
"""Samples that are passed over together where no sub-step among them could hold a peak."""


@kernel
def sample_peaks(ground: Array, table: Array, found: Array) -> None:
    """The largest |y| at a sample, for each pack of oscillators, into the zeroed rows of `found`.

    With x eliminated, and y in a unit that makes the middle sample's factor 1, a step takes four
    multiplications in place of eight. A pack has five rows of `table`: the factors of the last y,
    the one before, the new sample and the oldest; and then y after the first step.
    """
    for pack in range(len(found)):
        row = 5 * pack
        of_y, of_earlier = load(table, row), load(table, row + 1)
        of_c, of_a = load(table, row + 2), load(table, row + 3)
        earlier, y = load(found, pack), load(table, row + 4)
        largest = peak(earlier, y)
        a, b = spread(ground[0]), spread(ground[1])
        for sample in range(2, len(ground)):
            c = spread(ground[sample])
            earlier, y = y, b + of_a * a + of_c * c + of_earlier * earlier + of_y * y
            largest, a, b = peak(largest, y), b, c
        store(found, pack, largest)


@kernel
def peaks(
    ground: Array, strongest: Array, table: Array, bounds: Indices, blocks: Array, found: Array
) -> None:
    """The largest |y| at a sample or a sub-step, for each pack, into the zeroed rows of `found`.

    A pack owns the entries of `table` from its bound to the next: one for each sub-step, the
    whole step last. An entry is six rows: decay, from_start and from_end, each real then imaginary.
    To work in, `strongest` has a zero for each block, and `blocks` four rows.
    """
    steps = len(ground) - 1
    for block in range(len(strongest)):
        for a in ground[BLOCK * block : BLOCK * block + BLOCK + 1]:
            strongest[block] = max(strongest[block], abs(a))
    for pack in range(len(found)):
        first, last = 6 * bounds[pack], 6 * bounds[pack + 1] - 6
        x = y = largest = zero = load(found, pack)
        cosine, sine = load(table, last), load(table, last + 1)
        x_a, y_a = load(table, last + 2), load(table, last + 3)
        x_b, y_b = load(table, last + 4), load(table, last + 5)

        for block in range(len(strongest)):
            store(blocks, 4 * block, x)
            store(blocks, 4 * block + 1, y)
            most_x, most_y = peak(zero, x), peak(zero, y)
            a = ground[BLOCK * block]
            for b in ground[BLOCK * block + 1 : BLOCK * block + BLOCK + 1]:
                x, y = (
                    x_a * a + x_b * b + cosine * x - sine * y,
                    y_a * a + y_b * b + cosine * y + sine * x,
                )
                most_x, most_y, a = peak(most_x, x), peak(most_y, y), b
            store(blocks, 4 * block + 2, most_x)
            store(blocks, 4 * block + 3, most_y)
            largest = peak(largest, most_y)

        # Sub-steps only look for a peak, so a block is run again only if one could beat it there.
        for block in range(len(strongest)):
            most_x, most_y, reach = load(blocks, 4 * block + 2), load(blocks, 4 * block + 3), zero
            for row in range(first, last, 6):
                forced = peak(zero, load(table, row + 3)) + peak(zero, load(table, row + 5))
                free = (
                    peak(zero, load(table, row)) * most_y
                    + peak(zero, load(table, row + 1)) * most_x
                )
                reach = peak(reach, forced * strongest[block] + free)
            if not any_above(reach, largest):
                continue
            x, y = load(blocks, 4 * block), load(blocks, 4 * block + 1)
            for sample in range(BLOCK * block, min(BLOCK * block + BLOCK, steps)):
                a, b = ground[sample], ground[sample + 1]
                for row in range(first, last, 6):
                    forced = load(table, row + 3) * a + load(table, row + 5) * b
                    largest = peak(
                        largest, forced + load(table, row) * y + load(table, row + 1) * x
                    )
                x, y = (
                    x_a * a + x_b * b + cosine * x - sine * y,
                    y_a * a + y_b * b + cosine * y + sine * x,
                )
        store(found, pack, largest)


@kernel
def trace(
    ground: Array, decay: complex, from_start: complex, from_end: complex, state: complex, y: Array
) -> complex:
    """One oscillator's y at every sample, starting from `state`. Returns the last state."""
    y[0] = state.imag
    for sample in range(1, len(ground)):
        state = from_start * ground[sample - 1] + from_end * ground[sample] + decay * state
        y[sample] = state.imag
    return state
