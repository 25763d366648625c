using Algebra.Semantics.Enclosures;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Polynomials;
using Algebra.Semantics.Simplifying;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Solving;

/// <summary>
/// Finds all real zeros of an expression without parameters, by branch and prune: an interval is split until the expression
/// provably has one sign on it or is monotonic there. If that does not end, as for infinitely many zeros, there is no result.
/// </summary>
internal sealed class RootIsolation
{
    private const int MaxIntervals = 1500;

    private readonly List<Expr> _roots = [];
    private readonly SignProver _prover;
    private readonly AlgebraContext _context;
    private int _intervals;

    private RootIsolation(Expr expr, ZeroFinder finder) =>
        (_prover, _context) = (new SignProver(expr, finder.Variable, finder.Context), finder.Context);

    public static List<Candidate>? Solve(Expr expr, ZeroFinder finder)
    {
        var context = finder.Context;
        if (FreeVariables.Only(expr) is null || expr.MentionsComplex || expr.Any(node => IsStep(node) && finder.Varies(node)))
            return null;

        var numerator = expr.MapKernels(kernel => Trigonometry.ToSinesAndCosines(kernel, context), context);
        if (ExpansionSize.IsAffordable(numerator))
            numerator = Fractions.Split(numerator, context).Numerator;

        // Between the cuts, the expression is either smooth or undefined.
        var domain = Domain.RequirementsOf(numerator, finder.Varies, context);
        if (domain.HasUnknownBreaks
            || SignChart.Cuts([finder.Variable.Assuming(Assumption.Real), .. domain.Boundaries], finder) is not { } cuts)
        {
            return null;
        }

        var isolation = new RootIsolation(numerator, finder);
        var (first, last) = (End(finder.Range.Lower, -1), End(finder.Range.Upper, 1));
        var inside = cuts.Where(cut => RealOrder.Compare(first, cut, context) < 0 && RealOrder.Compare(cut, last, context) < 0);
        List<Expr> ends = [first, .. inside, last];
        isolation._roots.AddRange(ends.Where(end => isolation._prover.SignAt(end) == 0));
        foreach (var (lower, upper) in ends.Zip(ends.Skip(1)))
        {
            var sample = RealOrder.Between(lower, upper, context);
            var isDefined = SignChart.HoldsAround(domain, finder.Variable, sample, context);
            isolation._prover.Enter(sample, [.. domain.Boundaries]);
            if (isDefined is null || (isDefined.Value && !isolation.Search(lower, upper)))
                return null;
        }

        var roots = isolation._roots.ConvertAll(root => RootForms.Recognize(root, expr, finder.Variable, context));
        return RootForms.StayApart(roots) ? roots.ConvertAll(root => new Candidate(root)) : null;
    }

    private static bool IsStep(Expr node) =>
        node is Call call && (call.Is(Functions.Floor) || call.Is(Functions.Ceiling) || call.Is(Functions.Sgn));

    /// <summary>A simple number at or beyond an end of the range.</summary>
    private static Expr End(double bound, int side) =>
        double.IsInfinity(bound) ? side * Infinity : Num(side * (Decimals.FromDouble(side * bound) * 16).Ceiling()) / 16;

    /// <summary>Adds the zeros strictly between two ends, and says whether those are all.</summary>
    private bool Search(Expr lower, Expr upper)
    {
        _context.Step();
        if (++_intervals > MaxIntervals)
            return false;
        if (_prover.HasOneSign(lower, upper))
            return true;
        if (_prover.SignAt(lower) * _prover.SignAt(upper) < 0 && _prover.IsMonotonic(lower, upper))
            return Bisect(lower, upper);
        if (SplitPoint(lower, upper) is not { } middle)
            return false;

        if (_prover.SignAt(middle) == 0)
            _roots.Add(middle);
        return Search(lower, middle) && Search(middle, upper);
    }

    /// <summary>
    /// Halves the run of doubles between the ends, which have one sign, so that a root of any size gets all its digits.
    /// </summary>
    private bool Bisect(Expr lower, Expr upper)
    {
        var (low, high) = (NumericValues.ToDouble(lower, _context), NumericValues.ToDouble(upper, _context));
        var side = high > 0 ? 1 : -1;
        var near = BitConverter.DoubleToInt64Bits(Math.Abs(side > 0 ? low : high));
        var far = BitConverter.DoubleToInt64Bits(Math.Abs(side > 0 ? high : low));
        var nearSign = _prover.SignAt(side > 0 ? lower : upper);
        while (far - near > 1)
        {
            var middle = near + (far - near) / 2;
            if (_prover.SignAt(side * BitConverter.Int64BitsToDouble(middle)) is not { } sign)
                return false;
            (near, far) = sign == nearSign ? (middle, far) : (near, middle);
        }

        var root = side * BitConverter.Int64BitsToDouble(far);
        _roots.Add(new Approximation(root));
        return double.IsNormal(root);
    }

    /// <summary>
    /// A simple number near the middle, or the middle in orders of magnitude. A zero at which the sign does not change can only
    /// be proved by hitting it, so a narrow interval is split at a multiple of π or e if that is a zero.
    /// </summary>
    private Expr? SplitPoint(Expr lower, Expr upper)
    {
        const double Largest = 1e150, Narrow = 1e-3, TooNarrow = 1e-13;
        var (low, high) = (NumericValues.ToDouble(lower, _context), NumericValues.ToDouble(upper, _context));
        var (side, near, far) = high > 0 ? (1, low, high) : (-1, -high, -low);
        if (!(near < Largest && far > 1 / Largest && far - near > TooNarrow * near))
            return null;

        if (far - near < Narrow * near && Array.Find([MultipleOf(Pi, Math.PI), MultipleOf(E, Math.E)], IsZeroInside) is { } zero)
            return zero;

        var middle = double.IsInfinity(far) ? 2 + near * near
            : near == 0 ? far * Math.Min(far, 0.5)
            : Math.Sqrt(near) * Math.Sqrt(far);
        var leeway = Math.Min(middle - near, far - middle) / 2;
        return Num(side * NearFractions.SimplestIn(Decimals.FromDouble(middle - leeway), Decimals.FromDouble(middle + leeway)));

        Expr MultipleOf(Expr unit, double size) =>
            NearFractions.SimplestIn(Decimals.FromDouble(low / size), Decimals.FromDouble(high / size)) * unit;

        bool IsZeroInside(Expr point) => point != lower && point != upper && _prover.SignAt(point) == 0;
    }
}
