"""The rules of SNI 1726:2019, in the order of their clauses."""

from gempa.clauses.clause import Certainty, Publication

_SNI = Publication("SNI 1726:2019", "")
risk = _SNI.clause(
    "4.1.2",
    Certainty.PRINTED,
    "The use sets the risk category and Ie (Tables 3, 4)",
    "Pemanfaatan menentukan kategori risiko dan Ie (Tabel 3, 4)",
    "sni1726.occupancy sni1726.category",
)
loads = _SNI.clause(
    "4.2",
    Certainty.PRINTED,
    "Strength combinations (4.2.2), and those for allowable stress without earthquake (4.2.3)",
    "Kombinasi ultimit (4.2.2), dan tegangan izin tanpa gempa (4.2.3)",
    "sni1726.combinations",
)
reduced_live = _SNI.clause(
    "4.2.2",
    Certainty.ASCE,
    "0.5 L up to 4.78 kPa, except for garages and assembly",
    "0,5 L sampai 4,78 kPa, kecuali garasi dan ruang pertemuan",
    "sni1726.combinations",
)
allowable_seismic = _SNI.clause(
    "4.2.3",
    Certainty.ASCE,
    "Allowable stress combinations with earthquake",
    "Kombinasi tegangan izin dengan gempa",
    "sni1726.combinations",
    "A textbook also has 0.75 (Lr or R) beside 0.525 E, which Gempa leaves out, as ASCE 7-16 does",
)
profile = _SNI.clause(
    "5.1",
    Certainty.CONFIRMED,
    "Two parameters over 30 m, the worse governing; no rock class under 3 m of soil",
    "Dua parameter sedalam 30 m, yang terburuk menentukan; bukan batuan bila tertutup 3 m tanah",
    "sni1726.soil",
)
site_class = _SNI.clause(
    "5.3",
    Certainty.PRINTED,
    "Site classes by vs, N and su (Table 5)",
    "Kelas situs menurut vs, N, dan su (Tabel 5)",
    "sni1726.soil",
    "The source has su = 50 kPa in both SD and SE; Gempa takes SD",
)
special_soil = _SNI.clause(
    "5.3.1",
    Certainty.PRINTED,
    "Soils that make the class SF",
    "Tanah yang menjadikan kelas SF",
    "sni1726.soil",
)
liquefaction_waiver = _SNI.clause(
    "5.3.1",
    Certainty.ASCE,
    "Liquefiable soil needs no site study under a building with T ≤ 0.5 s",
    "Tanah berpotensi likuifaksi tidak perlu analisis spesifik-situs bila T ≤ 0,5 detik",
    "sni1726.allowances",
    "The 0.5 s is confirmed",
)
soft_clay = _SNI.clause(
    "5.3.2",
    Certainty.PRINTED,
    "Over 3 m of soft clay makes the class SE",
    "Lempung lunak lebih dari 3 m menjadikan kelas SE",
    "sni1726.soil",
)
su_method = _SNI.clause(
    "5.3.3",
    Certainty.ASCE,
    "su over cohesive layers (PI > 20) and Nch over the others; the softer class governs",
    "su pada lapisan kohesif (PI > 20) dan Nch pada lainnya; kelas terlunak menentukan",
    "sni1726.soil",
)
averages = _SNI.clause(
    "5.4",
    Certainty.CONFIRMED,
    "Each average is Σd / Σ(d/x)",
    "Nilai rata-rata dihitung sebagai Σd / Σ(d/x)",
    "sni1726.soil",
)
mean_vs = _SNI.clause(
    "5.4.1",
    Certainty.CONFIRMED,
    "vs is averaged over all layers",
    "vs dirata-rata pada semua lapisan",
    "sni1726.soil",
)
mean_N = _SNI.clause(
    "5.4.2",
    Certainty.CONFIRMED,
    "N and Nch, with each count capped at 300 blows/m",
    "N dan Nch, tiap nilai dibatasi 300 pukulan/m",
    "sni1726.soil",
)
field_N = _SNI.clause(
    "5.4.2",
    Certainty.ASCE,
    "N is the uncorrected field count",
    "N adalah nilai lapangan tanpa koreksi",
    "sni1726.soil",
)
mean_su = _SNI.clause(
    "5.4.3",
    Certainty.CONFIRMED,
    "su, with each value capped at 250 kPa",
    "su, tiap nilai dibatasi 250 kPa",
    "sni1726.soil",
)
mapped = _SNI.clause(
    "6.1.2",
    Certainty.PRINTED,
    "Ss and S1 are read from the maps",
    "Ss dan S1 dibaca dari peta",
    "sni1726.site sni1726.hazard_grid",
)
default_site = _SNI.clause(
    "6.1.3",
    Certainty.CONFIRMED,
    "No soil data means SE with Fa ≥ 1.2; SB without a measured vs has coefficients of 1 (6.2)",
    "Tanpa data tanah berarti SE dengan Fa ≥ 1,2; SB tanpa vs terukur berkoefisien 1 (6.2)",
    "sni1726.site",
)
site_coefficients = _SNI.clause(
    "6.2",
    Certainty.PRINTED,
    "SMS = Fa·Ss and SM1 = Fv·S1 (Tables 6, 7)",
    "SMS = Fa·Ss dan SM1 = Fv·S1 (Tabel 6, 7)",
    "sni1726.site",
)
design_accelerations = _SNI.clause(
    "6.3",
    Certainty.PRINTED,
    "SDS and SD1 are 2/3 of SMS and SM1",
    "SDS dan SD1 adalah 2/3 SMS dan SM1",
    "sni1726.site",
)
spectrum = _SNI.clause(
    "6.4",
    Certainty.PRINTED,
    "The design spectrum, with its corners T0, Ts and TL",
    "Spektrum respons desain, dengan periode T0, Ts, dan TL",
    "sni1726.spectrum",
)
category = _SNI.clause(
    "6.5",
    Certainty.PRINTED,
    "The design category is the worse from SDS and SD1 (Tables 8, 9)",
    "KDS adalah yang terberat menurut SDS dan SD1 (Tabel 8, 9)",
    "sni1726.category",
)
near_fault_category = _SNI.clause(
    "6.5",
    Certainty.CONFIRMED,
    "Category E, or F in risk IV, where S1 ≥ 0.75 g",
    "KDS E, atau F pada risiko IV, bila S1 ≥ 0,75 g",
    "sni1726.category",
)
table_8_alone = _SNI.clause(
    "6.5",
    Certainty.CONFIRMED,
    "Table 8 alone is enough for short periods and stiff diaphragms, where S1 < 0.75 g",
    "Tabel 8 saja cukup untuk periode pendek dan diafragma kaku, bila S1 < 0,75 g",
    "sni1726.allowances",
)
PGA = _SNI.clause(
    "6.7.3",
    Certainty.CONFIRMED,
    "PGAM = FPGA·PGA (Table 10)",
    "PGAM = FPGA·PGA (Tabel 10)",
    "sni1726.hazard",
)
study_floor = _SNI.clause(
    "6.10.3",
    Certainty.RECALLED,
    "A site study's spectrum is at least 80 % of that of 6.4; for SF, of that for SE",
    "Spektrum spesifik-situs sedikitnya 80 % spektrum 6.4; untuk SF, spektrum kelas SE",
    "sni1726.study",
)
study_parameters = _SNI.clause(
    "6.10.4",
    Certainty.RECALLED,
    "From a study, SDS is 90 % of the peak from 0.2 to 5 s, and SD1 the greatest T·Sa from 1 to"
    " 5 s (2 s on SA to SC); each is at least 80 % of the tabulated one",
    "Dari analisis spesifik-situs, SDS adalah 90 % puncak pada 0,2–5 detik, dan SD1 adalah T·Sa"
    " terbesar pada 1–5 detik (2 detik untuk SA–SC); masing-masing sedikitnya 80 % nilai tabel",
    "sni1726.study",
)
vertical_spectrum = _SNI.clause(
    "6.11",
    Certainty.ASCE,
    "The vertical spectrum, from Cv and SMS; in C to F, Ev may then be 0.3·Sav·D",
    "Spektrum vertikal, dari Cv dan SMS; pada KDS C–F, Ev lalu boleh 0,3·Sav·D",
    "sni1726.vertical",
)
basement = _SNI.clause(
    "7.1.1",
    Certainty.RECALLED,
    "A basement takes the upper structure's reactions, its own inertia and earth pressure, and "
    "must not fail first",
    "Struktur bawah memikul reaksi struktur atas, inersianya sendiri, dan tekanan tanah, serta "
    "tidak boleh gagal lebih dahulu",
    "sni1726.foundations",
    "Confirmed for the edition of 2012. Taking that inertia as 0.4·SDS·Ie·w is Gempa's own, and"
    " can be overridden",
)
seismic_base = _SNI.clause(
    "7.1.1",
    Certainty.RECALLED,
    "The base may lie near grade only in stiff soil, with stiff walls all round",
    "Dasar seismik boleh di dekat muka tanah hanya bila tanah kaku dan dinding kaku "
    "mengelilinginya",
    "sni1726.foundations",
    "From the commentary to the NEHRP provisions of 2020 (FEMA P-2082)",
)
systems = _SNI.clause(
    "7.2.2",
    Certainty.CONFIRMED,
    "R, Ω0, Cd and height limits (Table 12)",
    "R, Ω0, Cd, dan batas tinggi (Tabel 12)",
    "sni1726.systems sni1726.system_limits",
    "67 of the 85 rows were seen in two sources",
)
mixed_systems = _SNI.clause(
    "7.2.3",
    Certainty.ASCE,
    "Of systems in one direction, the least R and the strictest height limit hold",
    "Untuk beberapa sistem dalam satu arah, berlaku R terkecil dan batas tinggi terketat",
    "sni1726.mixed",
)
stacked_systems = _SNI.clause(
    "7.2.3.1",
    Certainty.ASCE,
    "An upper part with a greater R keeps it, and hands down its forces times the ratio of the two",
    "Bagian atas dengan R lebih besar memakai R-nya, dan gayanya diteruskan dikali rasio kedua R",
    "sni1726.mixed",
)
two_stages = _SNI.clause(
    "7.2.3.2",
    Certainty.ASCE,
    "Two stages, where the lower part is 10 times as stiff and the period within 1.1 of the "
    "upper part's",
    "Dua tahap, bila bagian bawah 10 kali lebih kaku dan periode paling besar 1,1 kali periode "
    "bagian atas",
    "sni1726.mixed",
)
dual_system = _SNI.clause(
    "7.2.5.1",
    Certainty.CONFIRMED,
    "A dual system's frames can carry 25 % of the force",
    "Rangka sistem ganda mampu memikul 25 % gaya",
    "sni1726.system_limits",
)
raised_limits = _SNI.clause(
    "7.2.5.4",
    Certainty.CONFIRMED,
    "Higher height limits for some braced frames and walls",
    "Batas tinggi dinaikkan untuk sebagian rangka bresing dan dinding",
    "sni1726.system_limits",
    "The table's notes give 72 and 48 m, and the clause 75 and 50 m; Gempa takes the lower",
)
diaphragm_class = _SNI.clause(
    "7.3.1",
    Certainty.ASCE,
    "A diaphragm is rigid, flexible, or else modelled with its stiffness",
    "Diafragma tergolong kaku, fleksibel, atau dimodelkan kekakuannya",
    "sni1726.diaphragms",
)
horizontal_irregularity = _SNI.clause(
    "7.3.2.1",
    Certainty.CONFIRMED,
    "Horizontal irregularities (Table 13)",
    "Ketidakberaturan horizontal (Tabel 13)",
    "sni1726.irregularity",
)
vertical_irregularity = _SNI.clause(
    "7.3.2.2",
    Certainty.CONFIRMED,
    "Vertical irregularities (Table 14); V1 and V2 are waived where drift is even",
    "Ketidakberaturan vertikal (Tabel 14); V1 dan V2 dikecualikan bila simpangan merata",
    "sni1726.irregularity",
)
vertical_details = _SNI.clause(
    "7.3.2.2",
    Certainty.ASCE,
    "V1b, V4, the lighter roof, and the waiver for one or two storeys",
    "V1b, V4, atap yang lebih ringan, dan pengecualian satu atau dua tingkat",
    "sni1726.irregularity",
)
prohibited = _SNI.clause(
    "7.3.3.1",
    Certainty.ASCE,
    "V5b is prohibited in D; H1b, V1b, V5a and V5b in E and F",
    "V5b tidak diizinkan pada KDS D; H1b, V1b, V5a, dan V5b pada E dan F",
    "sni1726.restrictions",
    "Confirmed for D",
)
weak_storey = _SNI.clause(
    "7.3.3.2",
    Certainty.ASCE,
    "An extreme weak storey limits the building to two storeys or 9 m",
    "Tingkat lemah berlebihan membatasi bangunan pada dua tingkat atau 9 m",
    "sni1726.restrictions",
)
discontinuity = _SNI.clause(
    "7.3.3.3",
    Certainty.ASCE,
    "Members under an H4 or V4 discontinuity take Ω0",
    "Elemen di bawah diskontinuitas H4 atau V4 memakai Ω0",
    "sni1726.restrictions",
)
connections = _SNI.clause(
    "7.3.3.4",
    Certainty.ASCE,
    "In D to F, H1 to H4 and V4 add 25 % to diaphragm connections, and to collector forces that"
    " lack Ω0",
    "Pada KDS D–F, H1 sampai H4 dan V4 menambah 25 % pada sambungan diafragma, dan gaya "
    "kolektor tanpa Ω0",
    "sni1726.restrictions",
    "Confirmed for H1b and H2",
)
redundancy = _SNI.clause(
    "7.3.4",
    Certainty.ASCE,
    "ρ is 1.3 by default in D to F, and otherwise 1",
    "ρ = 1,3 pada KDS D–F, dan 1,0 pada KDS lainnya",
    "sni1726.redundancy",
    "Confirmed in D, and with H1b",
)
earned_redundancy = _SNI.clause(
    "7.3.4.2",
    Certainty.ASCE,
    "ρ may be 1 with no H1b, if condition a or b is met",
    "ρ boleh 1 tanpa H1b, bila syarat a atau b dipenuhi",
    "sni1726.redundancy sni1726.redundant_storeys",
    "Gempa allows a loss of 33 %; the SNI may print 35 %",
)
seismic_effect = _SNI.clause(
    "7.4.2.2",
    Certainty.PRINTED,
    "Ev = 0.2·SDS·D, beside Eh = ρ·QE (7.4.2.1)",
    "Ev = 0,2·SDS·D, di samping Eh = ρ·QE (7.4.2.1)",
    "sni1726.combinations",
)
overstrength = _SNI.clause(
    "7.4.3",
    Certainty.CONFIRMED,
    "With overstrength, Ω0·QE replaces Eh",
    "Dengan kuat lebih, Ω0·QE menggantikan Eh",
    "sni1726.combinations",
)
orthogonal = _SNI.clause(
    "7.5.3",
    Certainty.CONFIRMED,
    "100 % in one direction with 30 % in the other",
    "100 % pada satu arah dengan 30 % pada arah lain",
    "sni1726.combinations",
)
nonparallel = _SNI.clause(
    "7.5.3",
    Certainty.ASCE,
    "That rule is required with H5 in C to F",
    "Aturan tersebut wajib bila ada H5 pada KDS C–F",
    "sni1726.restrictions",
)
procedure = _SNI.clause(
    "7.6",
    Certainty.ASCE,
    "Where ELF is permitted (Table 16)",
    "Kapan ELF diizinkan (Tabel 16)",
    "sni1726.restrictions",
    "That H1b and V3 rule it out is confirmed",
)
weight = _SNI.clause(
    "7.7.2",
    Certainty.PRINTED,
    "W holds dead load, partitions, equipment and 25 % of storage",
    "W mencakup beban mati, partisi, peralatan, dan 25 % beban hidup penyimpanan",
    "sni1726.takeoff sni1726.elf",
)
modelling = _SNI.clause(
    "7.7.3",
    Certainty.RECALLED,
    "A model has three dimensions where it is irregular, diaphragms, and cracked concrete",
    "Model bersifat tiga dimensi bila tidak beraturan, serta memuat diafragma dan beton retak",
    "space.analysis",
)
model_in_3d = _SNI.clause(
    "7.7.3",
    Certainty.ASCE,
    "With H1, H4 or H5 the model is three-dimensional, as it is for any modal analysis (7.9.1)",
    "Dengan H1, H4, atau H5 model harus tiga dimensi, seperti pada setiap analisis ragam (7.9.1)",
    "sni1726.restrictions",
)
base_shear = _SNI.clause("7.8.1", Certainty.PRINTED, "V = Cs·W", "V = Cs·W", "sni1726.elf")
Cs = _SNI.clause(
    "7.8.1.1",
    Certainty.PRINTED,
    "Cs = SDS/(R/Ie), within its limits",
    "Cs = SDS/(R/Ie), di dalam batas-batasnya",
    "sni1726.elf",
)
SDS_cap = _SNI.clause(
    "7.8.1.3",
    Certainty.ASCE,
    "For Cs and Ev of a low regular building, SDS may be max(1; 0.7·SDS)",
    "Untuk Cs dan Ev gedung rendah beraturan, SDS boleh diambil max(1; 0,7·SDS)",
    "sni1726.allowances",
)
period = _SNI.clause(
    "7.8.2",
    Certainty.PRINTED,
    "The period used is at most Cu·Ta (Table 17)",
    "Periode yang dipakai paling besar Cu·Ta (Tabel 17)",
    "sni1726.period sni1726.period_estimates",
)
approximate_period = _SNI.clause(
    "7.8.2.1",
    Certainty.PRINTED,
    "Ta = Ct·hn^x (Table 18), or 0.1 N",
    "Ta = Ct·hn^x (Tabel 18), atau 0,1 N",
    "sni1726.period sni1726.period_estimates",
    "Matching each system to a row of Table 18 is Gempa's own, and can be overridden",
)
storey_forces = _SNI.clause(
    "7.8.3",
    Certainty.PRINTED,
    "V is shared in proportion to w·h^k",
    "V didistribusikan sebanding dengan w·h^k",
    "sni1726.elf",
)
storey_shear = _SNI.clause(
    "7.8.4",
    Certainty.PRINTED,
    "Vx is the sum of the forces at and above a storey",
    "Vx adalah jumlah gaya pada dan di atas suatu tingkat",
    "sni1726.elf",
)
eccentricity = _SNI.clause(
    "7.8.4.2",
    Certainty.CONFIRMED,
    "The accidental eccentricity is 5 % of the plan",
    "Eksentrisitas tak terduga adalah 5 % ukuran denah",
    "sni1726.distribution",
)
accidental_torsion = _SNI.clause(
    "7.8.4.2",
    Certainty.ASCE,
    "Accidental torsion enters the design with H1b in B, or H1 in C to F",
    "Torsi tak terduga diperhitungkan bila ada H1b pada KDS B, atau H1 pada C–F",
    "sni1726.restrictions",
)
Ax = _SNI.clause(
    "7.8.4.3",
    Certainty.CONFIRMED,
    "Ax = (δmax/1.2δavg)², from 1 to 3",
    "Ax = (δmax/1,2δavg)², dari 1 sampai 3",
    "sni1726.distribution",
)
amplified_torsion = _SNI.clause(
    "7.8.4.3",
    Certainty.ASCE,
    "Ax applies with H1 in C to F, and takes displacements, not drifts",
    "Ax berlaku dengan H1 pada KDS C–F, dan memakai perpindahan, bukan simpangan",
    "sni1726.restrictions",
)
overturning = _SNI.clause(
    "7.8.5",
    Certainty.ASCE,
    "Overturning is not reduced",
    "Momen guling tidak direduksi",
    "sni1726.elf",
)
drift = _SNI.clause("7.8.6", Certainty.PRINTED, "δ = Cd·δe/Ie", "δ = Cd·δe/Ie", "sni1726.drift")
drift_forces = _SNI.clause(
    "7.8.6.1",
    Certainty.ASCE,
    "For drift, Cs needs no lower limit but that from S1",
    "Untuk simpangan, Cs tanpa batas bawah selain yang dari S1",
    "sni1726.allowances",
)
drift_period = _SNI.clause(
    "7.8.6.2",
    Certainty.ASCE,
    "For drift, the model's period needs no upper limit",
    "Untuk simpangan, periode dari model tanpa batas atas",
    "sni1726.allowances",
)
edge_drift = _SNI.clause(
    "7.8.6",
    Certainty.CONFIRMED,
    "With a torsional irregularity in C to F, drift is taken at the edges",
    "Dengan ketidakberaturan torsi pada KDS C–F, simpangan diambil di tepi struktur",
    "sni1726.restrictions sni1726.drift",
    "The categories are those of ASCE 7-16",
)
stability = _SNI.clause(
    "7.8.7",
    Certainty.CONFIRMED,
    "θ may not exceed θmax, and is ignored up to 0.10",
    "θ tidak boleh melebihi θmax, dan diabaikan sampai 0,10",
    "sni1726.stability",
    "The threshold of 0.10 is printed",
)
p_delta = _SNI.clause(
    "7.8.7",
    Certainty.ASCE,
    "Above that, drift is multiplied by 1/(1 − θ); Px is unfactored. Results that include "
    "P-delta take θ/(1 + θ)",
    "Bila θ > 0,10, simpangan dikalikan 1/(1 − θ); Px tak terfaktor. Hasil yang sudah "
    "memuat P-delta memakai θ/(1 + θ)",
    "sni1726.stability",
)
modes = _SNI.clause(
    "7.9.1.1",
    Certainty.CONFIRMED,
    "The modes reach 100 % of the mass",
    "Ragam mencakup 100 % massa",
    "dynamics.response_spectrum",
)
modal_mass = _SNI.clause(
    "7.9.1.1",
    Certainty.ASCE,
    "As an exception, 90 % of the mass in each direction is enough",
    "Sebagai pengecualian, 90 % massa pada tiap arah sudah cukup",
    "dynamics.response_spectrum sni1726.participation",
)
modal_response = _SNI.clause(
    "7.9.1.2",
    Certainty.CONFIRMED,
    "Ie/R on forces; Cd/Ie on displacements",
    "Ie/R pada gaya; Cd/Ie pada perpindahan",
    "dynamics.response_spectrum",
)
modal_combination = _SNI.clause(
    "7.9.1.3",
    Certainty.ASCE,
    "SRSS or CQC; CQC where close modes are coupled",
    "SRSS atau CQC; CQC bila ragam yang berdekatan saling terkait",
    "dynamics.combination",
)
force_scaling = _SNI.clause(
    "7.9.1.4.1",
    Certainty.PRINTED,
    "Forces are scaled up to 100 % of V",
    "Gaya diskalakan sampai 100 % V",
    "sni1726.scaling",
)
drift_scaling = _SNI.clause(
    "7.9.1.4.2",
    Certainty.ASCE,
    "Drifts are scaled only where the S1 limit sets Cs",
    "Simpangan diskalakan hanya bila batas S1 menentukan Cs",
    "sni1726.scaling",
)
displaced_mass = _SNI.clause(
    "7.9.1.5",
    Certainty.RECALLED,
    "Accidental torsion is not amplified by Ax where the dynamic model has its masses displaced",
    "Torsi tak terduga tidak diperbesar Ax bila massa pada model dinamik telah digeser",
    "space.envelope",
)
linear_records = _SNI.clause(
    "7.9.2",
    Certainty.ASCE,
    "A linear history takes 3 matched pairs, within 10 % of the spectrum from 0.8 Tlower to 1.2"
    " Tupper",
    "Riwayat waktu linear memakai 3 pasang rekaman yang dicocokkan, dalam 10 % spektrum dari 0,8 "
    "Tlower sampai 1,2 Tupper",
    "records.scaling",
)
linear_range = _SNI.clause(
    "7.9.2",
    Certainty.RECALLED,
    "Tupper is the longer fundamental period, and Tlower that at 90 % of the mass",
    "Tupper adalah periode fundamental terpanjang, dan Tlower periode pada 90 % massa",
    "records.scaling",
)
diaphragm = _SNI.clause(
    "7.10.1.1",
    Certainty.ASCE,
    "Fpx = wpx·ΣF/Σw, from 0.2 to 0.4·SDS·Ie·wpx",
    "Fpx = wpx·ΣF/Σw, dari 0,2 sampai 0,4·SDS·Ie·wpx",
    "sni1726.distribution",
)
transfer_forces = _SNI.clause(
    "7.10.1.1",
    Certainty.ASCE,
    "A diaphragm takes the greater of Fx and Fpx, and transfer forces, which take Ω0 with H4",
    "Diafragma memikul yang terbesar dari Fx dan Fpx, serta gaya transfer, yang dikali Ω0 bila "
    "ada H4",
    "sni1726.diaphragms",
)
collectors = _SNI.clause(
    "7.10.2.1",
    Certainty.ASCE,
    "In C to F, collectors take Ω0 times the analysis force or Fpx, and at least 0.2·SDS·Ie·wpx",
    "Pada KDS C–F, kolektor memikul Ω0 kali gaya analisis atau Fpx, dan sedikitnya 0,2·SDS·Ie·wpx",
    "sni1726.restrictions",
)
wall_force = _SNI.clause(
    "7.11.1",
    Certainty.ASCE,
    "A structural wall takes 0.4·SDS·Ie of its weight out of plane, and at least 0.1",
    "Dinding struktural memikul 0,4·SDS·Ie beratnya tegak lurus bidang, dan sedikitnya 0,1",
    "sni1726.walls",
)
wall_anchor = _SNI.clause(
    "7.11.2",
    Certainty.ASCE,
    "Its anchors take max(0.4·SDS; 0.2)·ka·Ie·Wp; less under the roof, with rigid diaphragms",
    "Angkurnya memikul max(0,4·SDS; 0,2)·ka·Ie·Wp; lebih kecil di bawah atap, bila diafragma kaku",
    "sni1726.walls",
    "ka = 1 + Lf/30.48 m. The SNI may print 30 m, which gives up to 0.8 % more",
)
drift_limit = _SNI.clause(
    "7.12.1",
    Certainty.PRINTED,
    "The allowed storey drift (Table 20)",
    "Simpangan antar tingkat izin (Tabel 20)",
    "sni1726.drift",
)
frame_drift_limit = _SNI.clause(
    "7.12.1.1",
    Certainty.PRINTED,
    "It is divided by ρ for moment frames in D to F",
    "Simpangan izin dibagi ρ untuk rangka momen pada KDS D–F",
    "sni1726.drift",
)
separation = _SNI.clause(
    "7.12.3",
    Certainty.ASCE,
    "Buildings stand √(δM1² + δM2²) apart",
    "Bangunan dipisahkan sejauh √(δM1² + δM2²)",
    "sni1726.drift",
)
reduced_overturning = _SNI.clause(
    "7.13.4",
    Certainty.ASCE,
    "Overturning at the soil may drop by 25 % under ELF, or by 10 % under modal analysis",
    "Momen guling pada tanah boleh dikurangi 25 % untuk statik ekivalen, atau 10 % untuk "
    "analisis ragam",
    "sni1726.allowances",
    "The number and the 25 % are confirmed",
)
foundation_ties = _SNI.clause(
    "7.13.7.2",
    Certainty.CONFIRMED,
    "In D to F, a foundation tie takes 0.10·SDS times the larger column load",
    "Pada KDS D–F, pengikat fondasi memikul 0,10·SDS kali beban kolom terbesar",
    "sni1726.foundations",
)
component_exemption = _SNI.clause(
    "9.1",
    Certainty.ASCE,
    "Which non-structural parts are exempt",
    "Elemen nonstruktural yang dikecualikan",
    "sni1726.components",
    "That category A exempts all is recalled",
)
component_importance = _SNI.clause(
    "9.1.1",
    Certainty.CONFIRMED,
    "Ip is 1.5 for life safety, hazardous contents, or what risk IV needs in order to work",
    "Ip adalah 1,5 untuk keselamatan jiwa, isi berbahaya, atau yang diperlukan agar gedung "
    "risiko IV berfungsi",
    "sni1726.components",
)
component_force = _SNI.clause(
    "9.2.1",
    Certainty.CONFIRMED,
    "Fp = 0.4·ap·SDS·Wp·(1 + 2z/h)·Ip/Rp, from 0.3 to 1.6·SDS·Ip·Wp; vertically 0.2·SDS·Wp",
    "Fp = 0,4·ap·SDS·Wp·(1 + 2z/h)·Ip/Rp, dari 0,3 sampai 1,6·SDS·Ip·Wp; vertikal 0,2·SDS·Wp",
    "sni1726.components",
)
component_displacement = _SNI.clause(
    "9.2.2",
    Certainty.CONFIRMED,
    "DpI = Ie·Dp, with Dp from the design drift or the allowed one; at least 13 mm for cladding",
    "DpI = Ie·Dp, dengan Dp dari simpangan desain atau izin; sedikitnya 13 mm untuk fasad",
    "sni1726.components",
)
component_anchor = _SNI.clause(
    "9.3",
    Certainty.ASCE,
    "Attachments use Rp ≤ 6, and anchors in concrete or masonry take Ω0",
    "Pengikat memakai Rp ≤ 6, dan angkur pada beton atau pasangan bata dikali Ω0",
    "sni1726.components",
)
component_factors = _SNI.clause(
    "9.4, 9.5",
    Certainty.ASCE,
    "ap, Rp and Ω0 of architectural parts and of services",
    "ap, Rp, dan Ω0 elemen arsitektural serta mekanikal dan elektrikal",
    "sni1726.components",
    "The row for the fasteners of cladding is confirmed",
)
nonlinear_records = _SNI.clause(
    "11",
    Certainty.LATER_ASCE,
    "A nonlinear history takes 11 pairs, whose mean is 90 % of MCER (110 % if matched) from 0.2"
    " T to 2 T",
    "Riwayat waktu nonlinear memakai 11 pasang rekaman, dengan rata-rata 90 % MCER (110 % bila "
    "dicocokkan) dari 0,2 T sampai 2 T",
    "records.scaling",
)
