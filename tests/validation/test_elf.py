from gempa_addin import functions as f
from gempa_workbooks.create.examples.elf import BUKITTINGGI, LAMPUNG, PADANG
from support.workbooks import calculated


def test_bukittinggi(verify):
    case = ("Design spectrum, Bukittinggi", "Textbook, chapter 4")
    book = calculated(BUKITTINGGI, "spectrum")
    for name, value in {"Fa": 1.0, "Fv": 1.7, "T0": 0.136, "Ts": 0.68}.items():
        verify(case, name, book.named(f"out_{name}"), published=value, abs=5e-4)
    verify(case, "SDS (g)", book.named("out_SDS"), recomputed=1.3333, abs=5e-5)
    verify(case, "SD1 (g)", book.named("out_SD1"), recomputed=0.90667, abs=5e-6)
    table = dict(
        zip(
            [round(T, 3) for T in book.named("out_spectrum_T")],
            book.named("out_spectrum_Sa"),
            strict=True,
        )
    )
    ours = [table[T] for T in (0, 0.136, 0.68, 0.78, 1.98, 4)]
    published = [0.533, 1.333, 1.333, 1.162, 0.458, 0.227]
    verify(case, "Sa at 0, T0, Ts, 0.78, 1.98, 4 s (g)", ours, published=published, abs=5e-4)


def test_padang(verify):
    case = ("Four-storey office, Padang", "Textbook, chapter 5")
    book = calculated(PADANG, "elf")
    for name, value in {
        "Fa": 0.94,
        "Fv": 2.0,
        "SDS": 0.752,
        "SD1": 0.8,
        "SDC": "D",
        "Cs_x": 0.094,
    }.items():
        verify(case, name.removesuffix("_x"), book.named(f"out_{name}"), published=value, abs=1e-9)
    for label, name, value in (
        ("Ta (s)", "Ta", 0.56506),
        ("T (s)", "T", 0.79108),
        ("k", "k", 1.14554),
    ):
        verify(case, label, book.named(f"out_{name}_x"), recomputed=value, abs=5e-6)
    limits = [
        f.SNI_CS_LIMITS(0.752, 0.8, 0.6, 0.79108, 8, 1, item) for item in ("upper", "lower_S1")
    ]
    verify(case, "Upper and lower limit on Cs", limits, recomputed=[0.12641, 0.0375], abs=5e-6)
    verify(case, "V (kN)", book.named("out_V_x"), recomputed=2017.09, abs=0.005)
    forces = [849.09, 610.71, 383.81, 173.49]
    verify(case, "Fx (kN)", book.named("out_Fx_x"), recomputed=forces, abs=0.005)


def test_lampung(verify):
    case = ("Seven-storey building, Lampung", "Seven-storey paper")
    book = calculated(LAMPUNG, "elf")
    for name, value in {"Fa": 1.2936, "Fv": 2.704, "SDS": 0.6537, "SM1": 0.8761}.items():
        verify(case, name, book.named(f"out_{name}"), published=value, abs=5e-5)
    verify(case, "SD1 (g)", book.named("out_SD1"), recomputed=0.5841, abs=5e-5)
    ours = f.SNI_Fx(5122.0133, LAMPUNG["in_weight"], LAMPUNG["in_elevation"], 1.1645)
    forces = [903.92, 1274.27, 1035.11, 803.57, 581.17, 372.13, 151.84]
    verify(case, "Fx from the paper's V and k (kN)", ours, recomputed=forces, abs=0.005)
