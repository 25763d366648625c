using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Solving;

/// <summary>
/// Solves an equation with corners or jumps and no parameters. Its range is cut where a function changes its formula, and each
/// stretch between the cuts has a smooth equation of its own.
/// </summary>
internal static class PiecewiseEquations
{
    public static List<Candidate>? Solve(Expr expr, ZeroFinder finder)
    {
        var (variable, context) = (finder.Variable, finder.Context);
        if (!NonSmooth.OccursIn(expr, variable) || FreeVariables.Only(expr) is null || expr.MentionsComplex)
            return null;

        var rough = Outermost(expr, finder).Distinct().ToList();
        if (rough.Exists(part => Domain.HasUnknownBreaks(part, variable, context)))
            return null;
        var switches = rough.SelectMany(part => Domain.BreaksOf(part, variable, context)).Select(found => found.Part).Distinct();
        if (RealZeros.Partition(switches, finder) is not { } ends)
            return null;

        var domain = Clause.All(rough.ConvertAll(part => Domain.RequirementsOf(part, finder.Varies, context)));
        var stretches = ends.Zip(ends.Skip(1), Piece.Closed).Where(stretch => !stretch.IsPoint);
        if (ZeroFinder.Union(stretches.Select(stretch => Inside(stretch, expr, rough, domain, finder))) is not { } zeros)
            return null;

        // Like the end of a stretch of zeros, a jump has to pass every guard though it need not be a zero.
        finder.Search.MayFillIntervals |=
            finder.Search.WantsJumps && rough.Exists(part => part is not Call { Function.MayJump: false });
        var cuts = ends.Where(end => !end.IsInfinite).Select(end => new Candidate(end)).ToList();
        return ZeroFinder.Union([zeros, finder.Guard(cuts, Constraint.Equation(expr))]);
    }

    private static IEnumerable<Expr> Outermost(Expr node, ZeroFinder finder)
    {
        finder.Context.Step();
        return !finder.Varies(node) ? []
            : node is Piecewise or Call { IsNonSmooth: true } ? [node]
            : node.Operands.SelectMany(operand => Outermost(operand, finder)).ToList();
    }

    private static List<Candidate>? Inside(Piece stretch, Expr expr, List<Expr> rough, Clause domain, ZeroFinder finder)
    {
        var (variable, context) = (finder.Variable, finder.Context);
        var sample = RealOrder.Between(stretch.Lower, stretch.Upper, context);
        var isDefined = SignChart.HoldsAround(domain, variable, sample, context);
        if (isDefined != true)
            return isDefined is null ? null : [];

        var formulas =
            rough.ToDictionary(part => part, part => CalculusErrors.Attempt(() => FormulaAround(sample, part, finder)));
        if (formulas.ContainsValue(null))
            return null;
        if (context.TryEvaluate(expr.Rewrite(formulas.GetValueOrDefault)) is not { } chosen)
            return [];

        List<Constraint> limits = [];
        if (!stretch.Lower.IsInfinite)
            limits.Add(Constraint.Positive(variable - stretch.Lower));
        if (!stretch.Upper.IsInfinite)
            limits.Add(Constraint.Positive(stretch.Upper - variable));

        var zeros = new ZeroFinder(variable, stretch, finder.Search).ZerosOf(chosen);
        return zeros is null ? null : finder.Filter(zeros, [.. limits]);
    }

    /// <summary>What a function with corners or jumps equals on the stretch around a sample; null if that is not known.</summary>
    private static Expr? FormulaAround(Expr sample, Expr part, ZeroFinder finder)
    {
        if (part is not Call call)
            return NonSmooth.Choose((Piecewise)part, SignOf) ?? new Constant(ConstantKind.Undefined);
        if (call.Function.IsIntegerValued)
            return call.With(finder.Variable, sample, finder.Context) as Number;
        return NonSmooth.Decide(call, SignOf) ?? call.Function.Expansion?.Invoke(call.Operands);

        int SignOf(Expr value) => RealOrder.Compare(value.With(finder.Variable, sample, finder.Context), Zero, finder.Context)
            ?? throw CalculusErrors.Undecided();
    }
}
