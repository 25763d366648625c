using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Structures;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Solving;

/// <summary>Solves f(u) = c for a built-in function f, by what its declaration says of it, and goes on with u.</summary>
internal static class InverseCalls
{
    public static List<Candidate>? Solve(Call call, Expr value, ZeroFinder finder)
    {
        var (function, argument) = (call.Function, call.Operands[0]);
        if (AngleFamily.FamilyOf(call) is { } family)
            return family == AngleFamily.Circular ? AngleEquations.Solve(function, argument, value, finder) : null;
        if (function.Inverse is { } inverse)
            return Undo(call, inverse, value, finder);
        if (call.Is(Functions.LogBase))
            return OfLogarithm(call, value, finder);
        if (call.MentionsComplex)
            return null;
        if (function is { IsIntegerValued: true, IsMonotonic: true })
            return OfSteps(call, value, finder);
        if (!call.Is(Functions.Abs))
            return null;

        var guard = Constraint.NonNegative(value);
        return ZeroFinder.Union([finder.Where(argument, -value, guard), finder.Where(argument, value, guard)]);
    }

    private static List<Candidate>? Undo(Call call, FunctionDefinition inverse, Expr value, ZeroFinder finder) =>
        finder.Context.TryEvaluate(new Call(inverse, value)) is { } argument
            ? finder.Where(call.Operands[0], argument, IsTaken(value, call, inverse, finder.Context))
            : [];

    /// <summary>A function such as arcsin undoes its inverse on one stretch only, which the inverse's symmetry tells.</summary>
    private static ImmutableArray<Constraint> IsTaken(Expr value, Call call, FunctionDefinition inverse, AlgebraContext context)
    {
        if (call.MentionsComplex || call.Function.MayJump)
            return [Constraint.Equation(call - value)];

        var isEven = inverse.Parity == Parity.Even;
        if (inverse.Angle != AngleRole.TakesAngle)
            return isEven ? [Constraint.NonNegative(value)] : [];

        var (least, most) = isEven ? (Zero, Pi) : (-Pi / 2, Pi / 2);
        var margin = context.TryEvaluate(new Call(inverse, most)) is null ? Sign.Positive : Sign.NonNegative;
        return [new(value - least, margin), new(most - value, margin)];
    }

    private static List<Candidate>? OfLogarithm(Call call, Expr value, ZeroFinder finder)
    {
        var (argument, @base, context) = (call.Operands[0], call.Operands[1], finder.Context);
        if (!finder.Varies(@base))
        {
            ImmutableArray<Constraint> principal = call.MentionsComplex ? [Constraint.Equation(call - value)] : [];
            return finder.Where(argument, Operations.Raise(@base, value, context), principal);
        }

        if (call.MentionsComplex || finder.Varies(argument) || Constraint.Equation(value).Holds(context) == true)
            return null;

        finder.Search.Assume(Constraint.NonZero(value));
        return finder.Where(@base, Pow(argument, 1 / value, context), Constraint.Positive(argument));
    }

    /// <summary>The ends of the steps around the value, between which a sign chart finds the one that has it.</summary>
    private static List<Candidate>? OfSteps(Call call, Expr value, ZeroFinder finder)
    {
        if (ConstantValues.FloorOf(value) is not { } level)
            return null;
        if (NodeDomains.DomainOf(call, finder.Context) is not { Steps: [var place] })
            return null;

        finder.Search.MayFillIntervals = true;
        return ZeroFinder.Union(Enumerable.Range(-1, 3).Select(offset => finder.Where(place, Num(level + offset))));
    }
}
