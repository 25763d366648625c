using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Equivalence;

/// <summary>
/// Compares scalars within a tolerance: number by number where they are built alike, and otherwise by their values.
/// </summary>
internal sealed class Closeness(EquivalenceOptions options, AlgebraContext context)
{
    private const int Precision = 256;
    private const int MinAgreements = 3;

    public Finding Compare(Expr left, Expr right, SharedDomain domain, List<Symbol> variables)
    {
        if (AreBuiltAlike(left, right))
            return Finding.Equal;

        var agreements = 0;
        var points = SamplePoints.Plain(variables).Concat(BreakPoints.Around(domain, variables, context))
            .Concat(SamplePoints.Scattered(variables, context).Where(point => point.IsSmall));
        foreach (var point in points.Where(point => domain.Contains(point)))
        {
            var areClose = AreClose(left, right, point);
            if (areClose == false)
                return Sampler.DifferentAt(point) with { Reason = "The values differ by more than the tolerance." };
            if (areClose == true)
                agreements++;
        }

        return agreements >= MinAgreements ? Finding.Equal : Finding.Unknown;
    }

    /// <summary>sin(3.1416x) passes for sin(πx), although their values drift apart.</summary>
    private bool AreBuiltAlike(Expr left, Expr right)
    {
        context.Step();
        if (left == right || (!left.HasSymbols && !right.HasSymbols))
            return left == right || AreClose(left, right, SamplePoint.Empty) == true;
        if (left is Power { Exponent.IsInteger: true } first && right is Power { Exponent.IsInteger: true } second
            && first.Exponent != second.Exponent)
        {
            return false;
        }

        if (left is Sum || right is Sum)
            return AreAlike(Gather(left.Terms, Canonical.Add), Gather(right.Terms, Canonical.Add));
        if (left is Product || right is Product)
            return AreAlike(Gather(left.Factors, Canonical.Multiply), Gather(right.Factors, Canonical.Multiply));
        return left.GetType() == right.GetType() && left.CompareLabels(right) == 0 && AreAlike(left.Operands, right.Operands);
    }

    private bool AreAlike(ImmutableArray<Expr> left, ImmutableArray<Expr> right) =>
        left.Length == right.Length && left.Zip(right, AreBuiltAlike).All(alike => alike);

    /// <summary>All constant operands as one, and then the others.</summary>
    private ImmutableArray<Expr> Gather(ImmutableArray<Expr> operands, Func<IEnumerable<Expr>, AlgebraContext, Expr> join) =>
        [join(operands.Where(operand => !operand.HasSymbols), context), .. operands.Where(operand =>
            operand.HasSymbols)];

    private bool? AreClose(Expr left, Expr right, SamplePoint point)
    {
        var estimator = new PreciseEstimator(Precision, context, point.Values);
        var distance = (estimator.Of(left) - estimator.Of(right)).Magnitude;
        var relative = Ball.From(Decimals.FromDouble(options.Tolerance), Precision);
        Ball[] allowances = [relative * SizeOf(left), relative * SizeOf(right),
            Ball.From(Decimals.FromDouble(options.AbsoluteTolerance), Precision)];
        return Array.TrueForAll(allowances, allowance => (distance - allowance).IsKnown)
            ? Array.Exists(allowances, allowance => (distance - allowance).CertainSign <= 0)
            : null;

        // Near a zero of the formula, the tolerance still refers to the terms that were rounded.
        Ball SizeOf(Expr value) => !value.HasSymbols
            ? estimator.Of(value).Magnitude
            : value.Terms.Aggregate((Ball)0, (total, term) => total + estimator.Of(term).Magnitude);
    }
}
