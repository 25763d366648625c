using Algebra.Semantics.Enclosures;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Solving;

/// <summary>
/// Finds the angles at which a circular function has a value: each of them if the angle is bounded, and else families.
/// </summary>
internal static class AngleEquations
{
    private const int MaxListed = 2500;

    public static List<Candidate>? Solve(FunctionDefinition function, Expr angle, Expr value, ZeroFinder finder)
    {
        var context = finder.Context;
        var isZero = Constraint.Equation(value).Holds(context) == true;
        if (function == Functions.Cot && isZero)
            return Repeat(angle, Pi / 2, Pi, finder);
        if (function == Functions.Cot || function == Functions.Sec || function == Functions.Csc)
        {
            var reciprocal = function == Functions.Cot ? Functions.Tan
                : function == Functions.Sec ? Functions.Cos
                : Functions.Sin;
            if (function == Functions.Cot)
                finder.Search.Assume(Constraint.NonZero(value));
            return isZero ? []
                : finder.Guard(Solve(reciprocal, angle, RootForms.Tidy(1 / value, context), finder), Constraint.NonZero(value));
        }

        if (function != Functions.Tan)
            return OfWave(function, angle, value, isZero, finder);
        return Constraint.Equation(value * value + 1).Holds(context) == true
            ? []
            : Repeat(angle, Principal(Functions.Arctan, value, context), Pi, finder);
    }

    /// <summary>Where the angle is the first one plus a multiple of the period.</summary>
    public static List<Candidate>? Repeat(Expr angle, Expr first, Expr period, ZeroFinder finder)
    {
        var (context, index) = (finder.Context, finder.Search.Index);
        if (first.DependsOn(index) || angle.DependsOn(index))
            return null;

        var turns = angle.MentionsComplex
            ? Enclosure.Line
            : new Encloser(finder.Variable, context).Of((angle - first) / period, finder.Hull);
        if (turns.IsEmpty)
            return [];
        if (!(turns.Upper - turns.Lower < MaxListed) || Math.Abs(turns.Lower) > int.MaxValue)
            return finder.Where(angle, first + index * period);

        var least = (long)Math.Ceiling(turns.Lower);
        var count = (int)(Math.Floor(turns.Upper) - least + 1);
        return ZeroFinder.Union(Enumerable.Range(0, count).Select(turn => finder.Where(angle, first + (least + turn) * period)));
    }

    private static List<Candidate>? OfWave(FunctionDefinition function, Expr angle, Expr value, bool isZero, ZeroFinder finder)
    {
        var (context, isSine) = (finder.Context, function == Functions.Sin);
        if (isZero)
            return Repeat(angle, isSine ? Zero : Pi / 2, Pi, finder);

        ImmutableArray<Constraint> guards = angle.MentionsComplex
            ? []
            : [Constraint.NonNegative(1 + value), Constraint.NonNegative(1 - value)];
        if (guards.Any(guard => guard.Holds(context) == false))
            return [];

        var first = Principal(isSine ? Functions.Arcsin : Functions.Arccos, value, context);
        var isExtreme = Constraint.Equation(value * value - 1).Holds(context) == true;
        Expr[] angles = isExtreme ? [first] : [first, isSine ? Pi - first : -first];
        return finder.Guard(ZeroFinder.Union(angles.Select(each => Repeat(angle, each, 2 * Pi, finder))), guards);
    }

    /// <summary>The inverse function's value, as a rational multiple of π wherever it is one.</summary>
    private static Expr Principal(FunctionDefinition inverse, Expr value, AlgebraContext context)
    {
        var angle = inverse.Of(value);
        return !angle.Any(static node => node is Approximation) && angle.WithoutCoefficient is Call
            && RootForms.NearbyMultiple(Pi, angle) is { } multiple && RealOrder.Compare(angle, multiple, context) == 0
            ? multiple
            : angle;
    }
}
