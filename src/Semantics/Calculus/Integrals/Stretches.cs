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

    /// <summary>Whether <see cref="Inside"/> is certain to lie between the ends.</summary>
    public bool HasRoom => double.IsFinite(Inside) && Contains(Num(Decimals.FromDouble(Inside)));

    public bool Contains(Expr point) => RealPoints.Compare(From, point) < 0 && RealPoints.Compare(point, To) < 0;
}

/// <summary>Cuts an interval at the poles, corners, jumps and branch points of a function.</summary>
internal static class Stretches
{
    /// <summary>The stretches of a region; with letters in its bounds, those of all values that the variable may take.</summary>
    public static List<Stretch>? Cut(Expr function, Region region, AlgebraContext context)
    {
        var (from, to) = region.Hull;
        return Cut(function, region.Variable, from, to, context);
    }

    /// <summary>Null if the cuts cannot be found, or two lie too close for a double between them.</summary>
    public static List<Stretch>? Cut(Expr function, Symbol variable, Expr from, Expr to, AlgebraContext context)
    {
        var parts = Domain.BreaksOf(function, variable, context).ConvertAll(found => found.Part);
        if (RealZeros.Partition(parts, variable, from, to, context) is not { } cuts)
            return null;

        List<Stretch> stretches = [.. cuts.Zip(cuts.Skip(1), (start, end) => new Stretch(start, end))];
        return parts.Count == 0 || stretches.TrueForAll(stretch => stretch.HasRoom) ? stretches : null;
    }

    /// <summary>
    /// Whether no value in a root, a logarithm, a divisor or bars leaves the real line around a point. The cuts are real zeros,
    /// so they would not show where a complex value vanishes or crosses a branch cut.
    /// </summary>
    public static bool StaysOnItsBranch(Expr function, Symbol variable, double point, AlgebraContext context)
    {
        var estimator = new Estimator(symbol => symbol == variable ? point : null, context.Settings.UsesPrincipalRoots);
        return Domain.BreaksOf(function, variable, context).Select(found => found.Part)
            .Concat(CutValues(function, variable, context))
            .Concat(ValuesInBars(function, variable))
            .All(part => part.IsReal || part.DescendantsAndSelf().All(IsReal));

        bool IsReal(Expr part) => part.IsReal || part is Sum or Product || estimator.Of(part).IsReal;
    }

    /// <summary>The values that are negative on the function's branch cuts. One that is never real cannot get there.</summary>
    public static IEnumerable<Expr> CutValues(Expr function, Symbol variable, AlgebraContext context) => function
        .PartsWith(variable)
        .SelectMany(part => NodeDomains.DomainOf(part, context)?.BranchCuts ?? [])
        .Where(value => value.DependsOn(variable) && Signs.SignOf(value) != Sign.NonReal);

    /// <summary>The arguments of bars, signs and steps. The rules for those functions hold only where these are real.</summary>
    public static IEnumerable<Expr> ValuesInBars(Expr function, Symbol variable) =>
        function.PartsWith(variable).Where(part => part is Call { IsNonSmooth: true }).SelectMany(call => call.Operands);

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
            if (call.Function is { IsIntegerValued: true, IsMonotonic: true })
                return call.With(variable, exact, context) as Number ?? throw CalculusErrors.Undecided();
            return NonSmooth.Decide(call, SignOf)
                ?? Visit(call.Function.Expansion?.Invoke(call.Operands) ?? throw CalculusErrors.Undecided());
        }

        int SignOf(Expr part) => part.With(variable, exact, context).ProvenSign(context);
    }
}
