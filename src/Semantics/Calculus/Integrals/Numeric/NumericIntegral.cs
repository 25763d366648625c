using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Differentiation;
using Algebra.Semantics.Enclosures;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Polynomials;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// The numeric value of an integral with a proved error. Each half of the interval is mapped to the unit interval with its end
/// at 0, where doubles are dense enough for a singularity or an infinite tail.
/// </summary>
internal sealed class NumericIntegral(AlgebraContext context)
{
    // Rounding can cost an integral whose parts cancel a digit or two. An approximation shows only the digits that are right.
    private const double Tolerance = 5e-10;

    // On a line, all the accuracy that rounding allows is cheap, and leaves room for parts that cancel.
    private const double LineTolerance = 5e-14, CubeTolerance = 5e-13;

    private readonly Symbol _distance = context.FreshSymbol(Assumption.Positive);
    private readonly List<Cell> _cells = [];
    private Enclosure _boundaryTerms;

    /// <summary>
    /// The integral over a stretch inside which the integrand is analytic, or null. A divergent one is an error.
    /// </summary>
    public static Estimate? Over(Stretch stretch, Expr integrand, Symbol variable, AlgebraContext context)
    {
        if (Convergence.OfIntegral(integrand, variable, stretch.From, 1, context) == false
            || Convergence.OfIntegral(integrand, variable, stretch.To, -1, context) == false)
        {
            throw CalculusErrors.Diverges("integral");
        }

        var canBeProved = NumericValues.IsComputable(integrand, variable)
            && !SampledIntegral.IsNeeded(integrand)
            && new Encloser(variable, context).IsContinuous(integrand, Enclosure.Exactly(stretch.Inside));
        var proved = canBeProved ? new NumericIntegral(context).Proved(stretch, integrand, variable) : null;
        return proved ?? Sampled(stretch, integrand, variable, context);
    }

    /// <summary>The integral of a formula with a user's function, or null. Its error rests on samples.</summary>
    public static Estimate? Sampled(Stretch stretch, Expr integrand, Symbol variable, AlgebraContext context)
    {
        if (!SampledIntegral.MayBeNeeded(integrand) || !NumericValues.IsComputable(integrand, variable))
            return null;

        // The halves are kept apart, since in a sum their divergences could cancel.
        var integral = new NumericIntegral(context);
        return integral.Integrands(stretch, integrand, variable)
            .Select(half => new SampledIntegral(half, [integral._distance], context).OverUnitCube())
            .Aggregate((left, right) => left + right);
    }

    /// <summary>The integral over the unit square or cube, or null.</summary>
    public static Estimate? OverUnitCube(Expr integrand, ImmutableArray<Symbol> variables, bool isReal, AlgebraContext context)
    {
        if (SampledIntegral.MayBeNeeded(integrand))
            return new SampledIntegral(integrand, variables, context).OverUnitCube();

        var patch = new Patch(WithKernels(integrand, context), variables, context) { IsReal = isReal };
        var whole = new Cell(patch, [.. variables.Select(_ => new Enclosure(0, 1))]);
        return AsEstimate(Quadrature.Over([whole], CubeTolerance, context));
    }

    /// <summary>An approximation, or null unless the estimate is good for nine digits.</summary>
    public static Expr? AsResult(Estimate estimate) =>
        estimate is { IsReal: true, Magnitude: > 0 } && estimate.HasRelativeError(Tolerance)
            ? new Approximation(estimate.Value.Real, estimate.Error)
            : null;

    private static Estimate? AsEstimate(Enclosure? bounds) =>
        bounds is { IsBounded: true } known ? Estimate.Rounded(known.Middle, known.Radius) : null;

    /// <summary>Writes out once the calls that would otherwise be expanded anew for each value.</summary>
    private static Expr WithKernels(Expr integrand, AlgebraContext context) => integrand.RewriteCanonical(
        part => part is Call { Function: { IntervalKernel: null, IsMonotonic: false } } call ? call.RealExpansion : null,
        context);

    /// <summary>
    /// Maps of the unit interval that cover the stretch between them, each with 1 if it rises and -1 if it falls.
    /// </summary>
    private static IEnumerable<(Expr Point, int Direction)> Halves(Stretch stretch, Symbol distance)
    {
        // An infinite tail starts beyond 0, so that its exponentials only rise or only fall.
        var (from, to) = stretch;
        var start = !from.IsInfinite ? from : to.IsInfinite || to.IsPositive ? MinusOne : to - 1;
        var end = !to.IsInfinite ? to : from.IsInfinite || from.IsNegative ? One : from + 1;
        yield return (start + (end - start) / 2 * distance, 1);
        yield return (end - (end - start) / 2 * distance, -1);
        if (from.IsInfinite)
            yield return (start + 1 - 1 / distance, 1);
        if (to.IsInfinite)
            yield return (end - 1 + 1 / distance, -1);
    }

    private IEnumerable<Expr> Integrands(Stretch stretch, Expr integrand, Symbol variable) =>
        Halves(stretch, _distance).Select(half => half.Direction
            * Differentiator.Differentiate(half.Point, _distance, context)
            * integrand.With(variable, half.Point, context));

    private Estimate? Proved(Stretch stretch, Expr integrand, Symbol variable)
    {
        foreach (var half in Integrands(stretch, integrand, variable))
            Include(half);

        return AsEstimate(Quadrature.Over(_cells, LineTolerance, context) + _boundaryTerms);
    }

    private void Include(Expr integrand)
    {
        var large = context.FreshSymbol(Assumption.Positive);
        if (WaveTail.From(integrand.With(_distance, 1 / large, context) / (large * large), large, context) is not { } tail)
        {
            IncludeFromZero(integrand);
            return;
        }

        var near = new Patch(WithKernels(integrand, context), [_distance], context);
        for (var i = 0; i < tail.Halvings; i++)
            _cells.Add(new Cell(near, new Enclosure(Math.ScaleB(1, -i - 1), Math.ScaleB(1, -i))));

        var point = Num(1L << tail.Halvings) / _distance;
        _boundaryTerms += new Encloser(_distance, context).OfConstant(tail.Boundary);
        IncludeFromZero(tail.Remainder.With(large, point, context) * point / _distance);
    }

    private void IncludeFromZero(Expr integrand)
    {
        var form = new EndForm(_distance, context);
        var patch = new Patch(WithKernels(form.Integrand(integrand), context), [_distance], context, form);
        _cells.Add(new Cell(patch, new Enclosure(0, 1)));
    }
}
