using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Numbers;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Expressions;

/// <summary>Values of the functions that rest on the order of the real numbers: rounding, minimum and maximum.</summary>
internal static class OrderValues
{
    public static Expr? Floor(Expr value)
    {
        RequireOrdered(value);
        return value.IsInteger || value.IsInfinite ? value : ConstantValues.FloorOf(value) is { } floor ? Num(floor) : null;
    }

    public static Expr? Round(ImmutableArray<Expr> arguments)
    {
        RequireOrdered(arguments[0]);
        return RoundByFloor(arguments) is Number rounded ? rounded : null;
    }

    public static Expr RoundByFloor(ImmutableArray<Expr> arguments)
    {
        var scale = arguments.Length > 1 ? Pow(Num(10), arguments[1]) : One;
        return Functions.Sgn.Of(arguments[0]) * Functions.Floor.Of(Abs(arguments[0]) * scale + OneHalf) / scale;
    }

    public static double Round(double value, double places) =>
        Math.Round(value * Math.Pow(10, places), MidpointRounding.AwayFromZero) / Math.Pow(10, places);

    public static double Fold(ReadOnlySpan<double> values, Func<double, double, double> combine)
    {
        var result = values[0];
        foreach (var value in values[1..])
            result = combine(result, value);
        return result;
    }

    /// <summary>
    /// Drops each argument that another is known to beat; <paramref name="winning"/> is the sign of winner minus loser.
    /// </summary>
    public static Expr? Extreme(
        FunctionDefinition function, ImmutableArray<Expr> arguments, Sign winning, AlgebraContext? context)
    {
        if (arguments is [Collection { Operands.IsEmpty: false } items])
            arguments = items.Operands;
        else if (arguments is [Interval { IncludesLower: true, IncludesUpper: true } interval])
            arguments = interval.Operands;
        if (arguments.FirstOrDefault(argument => !argument.IsScalar) is { } structure)
            return context?.Upper.ApplyToStructures(function, arguments, context) ?? throw Shapes.NotArithmetic(structure);

        var candidates = new List<Expr>();
        foreach (var argument in arguments)
        {
            context?.Step();
            RequireOrdered(argument);
            if (candidates.Exists(other => other == argument || Signs.SignOf(other - argument).IsWithin(winning)))
                continue;
            candidates.RemoveAll(other => Signs.SignOf(argument - other).IsWithin(winning));
            candidates.Add(argument);
        }

        candidates.Sort(ExprOrder.Compare);
        return candidates is [var only] ? only : new Call(function, [.. candidates]);
    }

    /// <summary>1 where the argument beats all others, and 0 elsewhere.</summary>
    public static Expr SlopeOfExtreme(
        FunctionDefinition function, ImmutableArray<Expr> arguments, int index, RelationKind beats) =>
        arguments.Length == 1
            ? One
            : new Piecewise(One, new Relation(arguments[index], beats, function.Of(arguments.RemoveAt(index))), Zero);

    private static void RequireOrdered(Expr value)
    {
        if (Signs.SignOf(value) == Sign.NonReal)
            throw AlgebraErrors.Undefined("This function takes real numbers only.");
    }

    /// <summary>The number that is rounded, in units of the last place that is kept.</summary>
    public static Expr InLastPlaces(ImmutableArray<Expr> arguments) =>
        arguments.Length > 1 ? arguments[0] * Pow(Num(10), arguments[1]) : arguments[0];

    /// <summary>A minimum or a maximum changes from one argument to another where the two are equal.</summary>
    public static FunctionDomain DomainOfExtreme(ImmutableArray<Expr> arguments)
    {
        const int MaxCompared = 400;
        if (arguments.Length > MaxCompared)
            throw AlgebraErrors.TooManyTerms(Limits.Default);

        var differences = arguments.SelectMany((first, i) => arguments.Skip(i + 1).Select(second => first - second));
        return new() { Corners = [.. differences] };
    }
}
