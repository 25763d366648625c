using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Expressions;

/// <summary>Bounds on Γ and its logarithmic derivatives over an interval.</summary>
internal static class GammaBounds
{
    // Over the positive numbers, Γ falls until just past 1.46 and then rises.
    private const double BeforeLeast = 1.46163214, AfterLeast = 1.46163215, Least = 0.8856031944108;

    private const double KernelError = 1e-12;

    public static Enclosure Gamma(Enclosure x)
    {
        if (x.IsEmpty)
            return x;
        if (x.Lower >= 0)
            return OfPositiveGamma(x);
        if (x.Upper >= 1)
            return Enclosure.Line;

        // Euler's reflection formula.
        var pi = Enclosure.Around(Math.PI, Math.PI);
        var divisor = (pi * x).Wave(Math.Sin, Math.PI / 2) * OfPositiveGamma(new Enclosure(1, 1) + -x);
        return divisor.StrictSign == 0 ? Enclosure.Line : pi * divisor.Map(value => 1 / value);
    }

    /// <summary>The image under a function that is monotonic over the positive numbers, as ψ and its derivatives are.</summary>
    public static Enclosure OfPositive(Enclosure x, Func<double, double> kernel)
    {
        if (!(x.Lower > 0))
            return Enclosure.Line;

        var values = x.Map(kernel).Widened(KernelError) + new Enclosure(-KernelError, KernelError);
        return values.IsEmpty ? Enclosure.Line : values;
    }

    private static Enclosure OfPositiveGamma(Enclosure x)
    {
        var ends = x.Map(AtPoint).Widened(KernelError);
        return x.Lower < AfterLeast && x.Upper > BeforeLeast ? ends with { Lower = Least } : ends;
    }

    private static double AtPoint(double x) =>
        CountingKernels.Gamma(x) is var value && double.IsFinite(value) ? value : double.PositiveInfinity;
}
