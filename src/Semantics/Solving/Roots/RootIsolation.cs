using Algebra.Semantics.Enclosures;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Polynomials;
using Algebra.Semantics.Simplifying;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Solving;

/// <summary>
/// Finds all real zeros of a smooth expression without parameters, by branch and prune: an interval is split until the expression
/// provably has one sign on it or is monotonic there. If that does not end, as for infinitely many zeros, there is no result.
/// </summary>
internal sealed class RootIsolation(Expr function, ZeroFinder finder)
{
    // A root that shares more bits than this with the end of its interval could not be told from that end afterwards.
    private const int MaxSharedBits = 200;

    private readonly List<Expr> _roots = [];
    private readonly SignProver _prover = new(function, finder.Variable, finder.Context);

    private AlgebraContext Context => finder.Context;

    public static List<Candidate>? Solve(Expr expr, ZeroFinder finder)
    {
        var context = finder.Context;
        if (FreeVariables.Only(expr) is null || expr.MentionsComplex || NonSmooth.OccursIn(expr, finder.Variable))
            return null;
        if (finder.Range.Lower.HasSymbols || finder.Range.Upper.HasSymbols)
            return null;

        var quotients = expr.MapKernels(kernel => AsQuotient(kernel, context), context);
        var numerator = WholePowers.KeptThrough(form => Numerators.Short(form, context), quotients, context);

        var roots = new RootIsolation(numerator, finder).FindAll()?
            .ConvertAll(root => RootForms.Recognize(root, expr, finder.Variable, context));
        return roots is not null && RootForms.StayApart(roots) ? roots.ConvertAll(root => new Candidate(root)) : null;
    }

    /// <summary>A tangent, or a logarithm to a varying base, is a quotient whose numerator has none of its poles.</summary>
    private static Expr AsQuotient(Expr kernel, AlgebraContext context)
    {
        if (kernel is Call { Operands: [var argument, { HasSymbols: true } @base] } call && call.Is(Functions.LogBase))
            return Ln(argument) / Ln(@base);

        return AngleFamily.FamilyOf(kernel) == AngleFamily.Circular ? Trigonometry.ToSinesAndCosines(kernel, context) : kernel;
    }

    private List<Expr>? FindAll()
    {
        // Between the ends, the function is either smooth or undefined. Zero is an end, so that sizes can be halved.
        var domain = Domain.RequirementsOf(function, finder.Varies, Context);
        if (domain.HasUnknownBreaks || RealZeros.Partition([finder.Variable, .. domain.Boundaries], finder) is not { } ends)
            return null;

        foreach (var end in ends.Distinct().Where(end => !end.IsInfinite))
        {
            var isZero = _prover.SignAt(end) is { } sign ? sign == 0 : IsZeroAt(end);
            if (isZero is null)
                return null;
            if (isZero.Value)
                _roots.Add(end);
        }

        foreach (var (lower, upper) in ends.Zip(ends.Skip(1)).Where(gap => gap.First != gap.Second))
        {
            var sample = RealOrder.Between(lower, upper, Context);
            var isDefined = SignChart.HoldsAround(domain, finder.Variable, sample, Context);
            _prover.Enter(sample, [.. domain.Boundaries]);
            if (isDefined is null || (isDefined.Value && !Search(lower, upper)))
                return null;
        }

        return _roots;

        bool? IsZeroAt(Expr end) => SignChart.HoldsAt(domain.And(Constraint.Equation(function)), finder.Variable, end, Context);
    }

    /// <summary>Adds the zeros strictly between two ends, and says whether those are all.</summary>
    private bool Search(Expr lower, Expr upper)
    {
        Context.Step();
        if (finder.Search.IsSpent)
            return false;
        if (_prover.HasOneSign(lower, upper))
            return true;
        if (lower is Number first && upper is Number last && HaveOppositeSigns(lower, upper) && _prover.IsMonotonic(lower, upper))
            return AddRoot(first, last);
        if (SplitPoint(lower, upper) is not { } middle)
            return _prover.IsMonotonic(lower, upper) && (AddRootBeside(lower, upper) || AddRootBeside(upper, lower));

        if (_prover.SignAt(middle) is not { } sign)
            return false;
        if (sign == 0)
            _roots.Add(middle);

        // A search that fails mostly does so far out, so that part goes first.
        return upper.IsInfinite ? Search(middle, upper) && Search(lower, middle) : Search(lower, middle) && Search(middle, upper);
    }

    private bool HaveOppositeSigns(Expr first, Expr second) => _prover.SignAt(first) * _prover.SignAt(second) < 0;

    private bool AddRoot(Number lower, Number upper)
    {
        var signBelow = _prover.SignAt(lower)!.Value;
        if (RootBracket.Between(function, finder.Variable, lower.Value, upper.Value, signBelow, Context) is not { } root)
            return false;

        _roots.Add(root);
        return true;
    }

    /// <summary>
    /// Looks for the one root of a monotonic function nearer to an end than doubles can tell, as ln(x-1) + 100x has beside 1.
    /// </summary>
    private bool AddRootBeside(Expr end, Expr other)
    {
        if (other is not Number far || new PreciseEstimator(2 * MaxSharedBits, Context).Of(end) is not { IsReal: true } ball)
            return false;
        if (ball.Real.ErrorBits > ball.UpperBits - 3 * MaxSharedBits / 2)
            return false;

        var origin = ball.Real.Middle * ((Rational)2).Pow((int)ball.Real.Exponent);
        var near = Num(origin + (far.Value - origin) / ((Rational)2).Pow(MaxSharedBits - 48));
        return HaveOppositeSigns(near, far) && (near.Value < far.Value ? AddRoot(near, far) : AddRoot(far, near));
    }

    /// <summary>
    /// A simple number near the middle, or the middle in orders of magnitude. A zero at which the sign does not change can only
    /// be proved by hitting it, so a narrow interval is split at a multiple of π or e if that is a zero.
    /// </summary>
    private Expr? SplitPoint(Expr lower, Expr upper)
    {
        const double Largest = 1e150, Narrow = 1e-3, TooNarrow = 1e-13;
        var (low, high) = (NumericValues.ToDouble(lower, Context), NumericValues.ToDouble(upper, Context));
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

        bool IsZeroInside(Expr point) => _prover.SignAt(point) == 0
            && RealOrder.Compare(lower, point, Context) < 0 && RealOrder.Compare(point, upper, Context) < 0;
    }
}
