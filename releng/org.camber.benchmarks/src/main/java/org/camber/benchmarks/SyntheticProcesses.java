package org.camber.benchmarks;

import java.util.List;
import java.util.stream.Stream;

/** Synthetic processes from engineering formulas, each with the rules that its expert would state. */
final class SyntheticProcesses {
    private SyntheticProcesses() {}

    /** Ten processes of two to eight inputs. The first two are twins of the paper's. */
    static List<SyntheticProcess> standard() {
        return List.of(
                SyntheticProcess.of(
                        "glass-bending",
                        "T_f=480..560 n_c=40..50",
                        0.01,
                        "y increases with T_f, n_c; y between 0 and 90",
                        x -> 90 * Math.tanh(Math.exp((x[0] - 532 + 2.2 * (x[1] - 45)) / 17))),
                SyntheticProcess.of(
                        "press-hardening",
                        "T_f=871..933 dt_h=0..4 F_p=1750..2250 t_q=2..6",
                        0.04,
                        "y increases with T_f, t_q; y decreases with dt_h; y is s-shaped in T_f; y is concave in t_q",
                        x -> 270
                                + 230
                                        * sigmoid((x[0] - 893 - 2.5 * x[1]) / 6)
                                        * (1 - 0.45 * Math.exp(-(x[3] - 2) / 1.1))
                                - 4 * x[1]
                                + 8 * Math.sin((x[2] - 1750) / 160)),
                SyntheticProcess.of(
                        "recrystallised-share",
                        "heat=560..680 time=5..120 strain=0.2..0.8",
                        0.02,
                        "y increases with heat, time, strain; y between 0 and 100",
                        x -> -100
                                * Math.expm1(-Math.pow(
                                        x[1] / 40 * arrhenius(x[0], 230, 620) * Math.pow(x[2] / 0.5, 1.5), 1.6))),
                SyntheticProcess.of(
                        "tool-life",
                        "speed=120..300 feed=0.1..0.4 depth=1..4",
                        -0.08,
                        "y decreases with speed, feed, depth; y is convex in speed, feed, depth; y >= 0",
                        x -> 3 * Math.pow(260 / (x[0] * Math.pow(x[1], 0.3) * Math.pow(x[2], 0.12)), 3) + 1),
                SyntheticProcess.of(
                        "enzyme-rate",
                        "substrate=0.2..20 inhibitor=0..5",
                        0.02,
                        "y increases with substrate; y decreases with inhibitor; y is concave in substrate; y is convex in inhibitor; y >= 0",
                        x -> 120 * x[0] / (1.5 * (1 + x[1] / 1.2) + x[0])),
                SyntheticProcess.of(
                        "intermediate-yield",
                        "time=5..90 heat=60..100 catalyst=0.7..2",
                        0.02,
                        "y peaks in time; y between 0 and 100",
                        SyntheticProcesses::seriesYield),
                SyntheticProcess.of(
                        "flow-stress",
                        "strain=0.02..0.8 rate=0.1..100 heat=20..900",
                        0.02,
                        "y increases with strain, rate; y decreases with heat; y is concave in strain, rate; y >= 0",
                        x -> (550 + 600 * Math.pow(x[0], 0.23))
                                * (1 + 0.03 * Math.log(x[1]))
                                * (1 - Math.pow((x[2] - 15) / 1445, 1.2))),
                SyntheticProcess.of(
                        "five-inputs",
                        "a=0..1 b=0..1 c=0..1 d=0..1 e=0..1",
                        0.03,
                        "y increases with a, c; y decreases with b, d; y is concave in c; y is convex in d, e",
                        x -> sigmoid(8 * (x[0] - 0.3 - 0.3 * x[1])) * Math.sqrt(0.1 + x[2])
                                + 0.3 * Math.exp(-3 * x[3])
                                + 0.5 * square(x[4] - 0.5)),
                SyntheticProcess.of(
                        "push-pull-circuit",
                        "rb1=50..150 rb2=25..70 rf=0.5..3 rc1=1.2..2.5 rc2=0.25..1.2 beta=50..300",
                        0.01,
                        "y increases with rb2, rf; y decreases with rb1, rc1; y is convex in rb1, rc1; y is concave in rb2",
                        SyntheticProcesses::circuit),
                SyntheticProcess.of(
                        "borehole",
                        "rw=0.05..0.15 r=100..50000 tu=63070..115600 hu=990..1110 tl=63.1..116 hl=700..820 length=1120..1680 kw=9855..12045",
                        0.01,
                        "y increases with rw, tu, hu, tl, kw; y decreases with r, hl, length; y is convex in rw; y >= 0",
                        SyntheticProcesses::borehole));
    }

    /** Twenty more, so that a choice is not made for the ten alone. */
    static List<SyntheticProcess> further() {
        return Stream.of(saturating(), multiplicative(), mixed())
                .flatMap(List::stream)
                .toList();
    }

    static List<SyntheticProcess> named(List<String> names) {
        List<SyntheticProcess> all =
                Stream.concat(standard().stream(), further().stream()).toList();
        return names.stream()
                .map(name -> all.stream()
                        .filter(process -> process.name().equals(name))
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException("No process is named " + name + ".")))
                .toList();
    }

    private static List<SyntheticProcess> saturating() {
        return List.of(
                SyntheticProcess.of(
                        "dose-response",
                        "dose=0..40",
                        0.03,
                        "y increases with dose; y is s-shaped in dose",
                        x -> 12 + 70 * Math.pow(x[0], 3) / (Math.pow(14, 3) + Math.pow(x[0], 3))),
                SyntheticProcess.of(
                        "adsorption",
                        "pressure=0.1..12 heat=10..80",
                        0.02,
                        "y increases with pressure; y decreases with heat; y is concave in pressure; y >= 0",
                        x -> 4.2 * x[0] / (1.5 * arrhenius(x[1], 28, 40) + x[0])),
                SyntheticProcess.of(
                        "drying",
                        "time=0..180 heat=40..90 thickness=2..8",
                        0.02,
                        "y decreases with time, heat; y increases with thickness; y is convex in time; y >= 0",
                        x -> 9 - 0.06 * x[1] + 55 * Math.exp(-0.1 * x[0] * arrhenius(x[1], 25, 65) / x[2])),
                SyntheticProcess.of(
                        "heat-exchanger",
                        "area=2..20 flow=0.5..3 ratio=0.1..0.9",
                        0.02,
                        "y increases with area; y decreases with flow, ratio; y is concave in area; y between 0 and 1",
                        x -> -Math.expm1(-0.35 * x[0] / x[1] * (1 - x[2]))
                                / (1 - x[2] * Math.exp(-0.35 * x[0] / x[1] * (1 - x[2])))),
                SyntheticProcess.of(
                        "stirred-tank",
                        "heat=50..130 residence=2..30 feed=0.5..2",
                        0.03,
                        "y increases with heat, residence, feed; y is concave in residence; y between 0 and 100",
                        x -> 100 - 100 / (0.5 + Math.sqrt(0.25 + 0.1 * arrhenius(x[0], 65, 90) * x[1] * x[2]))),
                SyntheticProcess.of(
                        "sintering",
                        "heat=1100..1500 hold=0.5..6 grain=0.3..2 pressure=50..300",
                        0.04,
                        "y increases with heat, hold, pressure; y decreases with grain; y <= 100",
                        x -> 98 - (52 - 0.04 * x[3]) / (1 + Math.sqrt(x[1] * arrhenius(x[0], 520, 1270)) / x[2])),
                SyntheticProcess.of(
                        "fermentation",
                        "ph=4..8 heat=22..42 sugar=10..80",
                        0.03,
                        "y peaks in ph, heat; y increases with sugar; y is concave in sugar; y >= 0",
                        x -> 30 * Math.exp(-square((x[0] - 6.2) / 1.6) - square((x[1] - 33) / 9)) * x[2] / (18 + x[2])),
                SyntheticProcess.of(
                        "age-hardening",
                        "time=0.5..48 heat=150..200",
                        0.03,
                        "y peaks in time",
                        x -> 70 + (200 - 0.6 * x[1]) / Math.cosh(0.6 * Math.log(x[0] * arrhenius(x[1], 70, 175) / 8))),
                SyntheticProcess.of(
                        "cure",
                        "time=1..60 heat=100..160 hardener=20..35",
                        0.05,
                        "y increases with time, heat; y is concave in time, hardener; y >= 0",
                        x -> -Math.expm1(-0.06 * x[0] * arrhenius(x[1], 55, 130)) * (24 - 0.1 * square(x[2] - 29))),
                SyntheticProcess.of(
                        "overload",
                        "load=0..100 preload=0..30 friction=0.1..0.4",
                        0.02,
                        "y increases with load; y decreases with preload, friction; y is convex in load; y >= 0",
                        x -> 0.01 * x[0] + 0.3 * Math.log1p(Math.exp((x[0] - 25 - x[1] - 60 * x[2]) / 4))));
    }

    /** Unbounded responses that are mostly products of their inputs' effects. */
    private static List<SyntheticProcess> multiplicative() {
        return List.of(
                SyntheticProcess.of(
                        "cantilever",
                        "length=0.8..1.6 width=20..40 height=30..60 force=100..500",
                        -0.05,
                        "y increases with length, force; y decreases with width, height; y is convex in length, width, height; y >= 0",
                        x -> 2e4 * x[3] * Math.pow(x[0], 3) / (x[1] * Math.pow(x[2], 3))),
                SyntheticProcess.of(
                        "roughness",
                        "feed=0.05..0.35 radius=0.4..1.6 speed=60..240",
                        0.03,
                        "y increases with feed; y decreases with radius, speed; y is convex in feed, radius, speed; y >= 0",
                        x -> 32 * square(x[0]) / x[1] + 0.3 + 2.5 * Math.exp(-x[2] / 70)),
                SyntheticProcess.of(
                        "weld-depth",
                        "power=1..4 speed=1..6 focus=-2..2 gas=10..25",
                        0.04,
                        "y increases with power; y decreases with speed; y is convex in speed; y peaks in focus",
                        x -> 2.4 * (x[0] - 0.4) / Math.sqrt(x[1]) / (1 + 0.2 * square(x[2] + 0.4)) + 0.01 * x[3]),
                SyntheticProcess.of(
                        "viscosity",
                        "heat=10..90 solids=5..45",
                        -0.06,
                        "y decreases with heat; y increases with solids; y is convex in heat, solids; y >= 0",
                        x -> 0.03 * Math.exp(560 / (x[0] + 135)) / square(1 - x[1] / 60)),
                SyntheticProcess.of(
                        "packed-bed",
                        "velocity=0.1..1.5 particle=2..8 voids=0.36..0.5",
                        0.01,
                        "y increases with velocity; y decreases with particle, voids; y is convex in velocity, particle; y >= 0",
                        x -> (2.7 * (1 - x[2]) / x[1] + 2.1 * x[0]) * (1 - x[2]) * x[0] / (x[1] * Math.pow(x[2], 3))));
    }

    /** Unbounded responses in which effects also add up. */
    private static List<SyntheticProcess> mixed() {
        return List.of(
                SyntheticProcess.of(
                        "quadratic",
                        "a=-1..1 b=-1..1 c=-1..1",
                        0.04,
                        "y increases with a; y is concave in a, b; y decreases with c",
                        x -> 60
                                + 8 * x[0]
                                - 2 * square(x[0])
                                + 2 * x[1]
                                - 6 * square(x[1])
                                + 3 * x[0] * x[1]
                                - 4 * x[2]
                                + x[1] * x[2]),
                SyntheticProcess.of(
                        "shrinkage",
                        "melt=200..260 mould=20..70 packing=30..90 hold=2..10 cooling=10..30 speed=20..80",
                        0.05,
                        "y increases with melt, mould; y decreases with packing, hold, cooling; y is convex in hold",
                        x -> 1.4
                                + 0.002 * x[0]
                                + 0.005 * x[1]
                                - 0.008 * x[2] * (1 - 0.6 * Math.exp(-x[3] / 3))
                                - 0.003 * x[4]),
                SyntheticProcess.of(
                        "wing-weight",
                        "area=150..200 aspect=6..10 sweep=-10..10 taper=0.5..1 chord=0.08..0.18 load=2.5..6 mass=1700..2500",
                        0.02,
                        "y increases with area, aspect, taper, load, mass; y decreases with chord; y is concave in load; y is convex in chord",
                        x -> 0.037
                                        * Math.pow(x[0], 0.758)
                                        * Math.pow(x[1], 0.6)
                                        / Math.pow(Math.cos(Math.toRadians(x[2])), 0.9)
                                        * Math.pow(x[3], 0.04)
                                        * Math.pow(100 * x[4], -0.3)
                                        * Math.pow(x[5] * x[6], 0.49)
                                + 0.05 * x[0]),
                SyntheticProcess.of(
                        "grain-strength",
                        "heat=700..1000 time=5..120 carbon=0.05..0.3 work=0..40",
                        0.03,
                        "y decreases with heat, time; y increases with carbon, work; y is convex in time; y is concave in work",
                        x -> 90
                                + 400 * x[2]
                                + 600 / Math.pow(25 + 4 * x[1] * arrhenius(x[0], 200, 850), 0.25)
                                + 25 * Math.sqrt(x[3] + 1)),
                SyntheticProcess.of(
                        "drift",
                        "setpoint=0..10 bias=0..1",
                        0.03,
                        "y increases with setpoint, bias",
                        x -> x[0] + 0.8 * Math.sin(1.1 * x[0] + x[1]) + 3 * x[1]));
    }

    private static double square(double value) {
        return value * value;
    }

    private static double sigmoid(double z) {
        return 1 / (1 + Math.exp(-z));
    }

    /** A rate at a temperature over that at a reference, both in °C, for an activation energy in kJ/mol. */
    private static double arrhenius(double celsius, double energy, double reference) {
        return Math.exp(-energy / 8.314e-3 * (1 / (celsius + 273.15) - 1 / (reference + 273.15)));
    }

    private static double seriesYield(double[] x) {
        double first = 0.09 * x[2] * arrhenius(x[1], 50, 80);
        double second = 0.012 * arrhenius(x[1], 70, 80);
        return 100 * first / (second - first) * (Math.exp(-first * x[0]) - Math.exp(-second * x[0]));
    }

    private static double circuit(double[] x) {
        double gain = x[5] * (x[4] + 9);
        return ((12 * x[1] / (x[0] + x[1]) + 0.74) * gain + 11.35 * x[2] + 0.74 * x[2] * gain / x[3]) / (gain + x[2]);
    }

    private static double borehole(double[] x) {
        double log = Math.log(x[1] / x[0]);
        return 2
                * Math.PI
                * x[2]
                * (x[3] - x[5])
                / (log * (1 + 2 * x[6] * x[2] / (log * square(x[0]) * x[7]) + x[2] / x[4]));
    }
}
