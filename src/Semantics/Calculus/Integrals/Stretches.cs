using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Enclosures;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Solving;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>A rising interval with numeric ends, inside which some function is analytic.</summary>
internal sealed record Stretch(Expr From, Expr To)
{
    public double Inside => RealPoints.Inside(From.Position(), To.Position());
}

/// <summary>Cuts an interval at the poles, corners, jumps and branch points of a function.</summary>
internal static class Stretches
{
    /// <summary>The stretches of a region; with letters in its bounds, those of all values that the variable may take.</summary>
    public static List<Stretch>? Of(Expr function, Region region, AlgebraContext context)
    {
        var (from, to) = region.Hull;
        return Of(function, region.Variable, from, to, context);
    }

    /// <summary>Null if the cuts cannot be found, or a complex value may cross a branch cut between them.</summary>
    public static List<Stretch>? Of(Expr function, Symbol variable, Expr from, Expr to, AlgebraContext context)
    {
        var parts = CriticalParts.Of(function, variable).ConvertAll(critical => critical.Part);
        if (RealZeros.Partition(parts, variable, from, to, context) is not { } cuts)
            return null;
        return [.. cuts.Zip(cuts.Skip(1), (start, end) => new Stretch(start, end))];
    }

    /// <summary>
    /// Whether no value under a root, a logarithm or a fraction bar leaves the real line around a point. The cuts are real zeros,
    /// so they would not show where a complex value vanishes or crosses a branch cut.
    /// </summary>
    public static bool StaysOnItsBranch(Expr function, Symbol variable, double point, AlgebraContext context)
    {
        var estimator = new Estimator(symbol => symbol == variable ? point : null, context.Settings.UsesPrincipalRoots);
        return CriticalParts.Of(function, variable).Select(critical => critical.Part)
            .Concat(BranchingArguments(function, variable))
            .All(part => part.IsReal || part.DescendantsAndSelf().All(IsReal));

        bool IsReal(Expr part) => part.IsReal || part is Sum or Product || estimator.Of(part).IsReal;
    }

    /// <summary>The varying arguments that could cross a branch cut if they were complex.</summary>
    public static IEnumerable<Expr> BranchingArguments(Expr function, Symbol variable) => function.PartsWith(variable)
        .Where(part => !IsClearOfNegativeAxis(part))
        .Select(Approach.BranchingArgument)
        .OfType<Expr>()
        .Where(argument => argument.DependsOn(variable));

    /// <summary>The formula that a function with cases, bars or steps follows around a point.</summary>
    public static Expr? SmoothAround(Expr expr, Symbol variable, double point, AlgebraContext context)
    {
        var exact = Num(Decimals.FromDouble(point));
        return CalculusErrors.Attempt(() => Visit(expr));

        Expr Visit(Expr part)
        {
            if (!NonSmooth.OccursIn(part, variable))
                return part;
            if (part is Piecewise cases)
                return Visit(NonSmooth.Choose(cases, SignOf) ?? throw CalculusErrors.Undecided());

            var mapped = part.MapCanonical(Visit, context);
            if (mapped is not Call { IsNonSmooth: true } call || !call.DependsOn(variable))
                return mapped;
            if (call.Is(Functions.Floor))
                return call.With(variable, exact, context) as Number ?? throw CalculusErrors.Undecided();
            return NonSmooth.Decide(call, SignOf)
                ?? Visit(call.Function.Expansion?.Invoke(call.Operands) ?? throw CalculusErrors.Undecided());
        }

        int SignOf(Expr part) => part.With(variable, exact, context).ProvenSign(context);
    }

    /// <summary>Powers and logarithms have their cut on the real line, which a value that is never real cannot reach.</summary>
    private static bool IsClearOfNegativeAxis(Expr part) =>
        (part is Power || (part is Call call && call.Is(Functions.Ln))) && Signs.SignOf(part.Operands[0]) == Sign.NonReal;
}
