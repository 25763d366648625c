using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Facts;

// The domain as calculus needs it.
internal sealed partial class Domain
{
    /// <summary>
    /// The expressions at whose zeros a canonical function of a real variable may stop being smooth. A function whose domain is
    /// not declared adds none: <see cref="HasUnknownBreaks"/> tells of those.
    /// </summary>
    public static List<Break> BreaksOf(Expr function, Symbol variable, AlgebraContext? context = null) =>
    [
        .. SitesIn(function, variable, context)
            .SelectMany(BreaksOf)
            .SelectMany(found => FactorsOf(found.Part).Select(factor => found with { Part = factor }))
            .Where(found => found.Part.DependsOn(variable))
            .Where(found => Signs.SignOf(found.Part) is not (Sign.Positive or Sign.Negative or Sign.NonReal))
            .Distinct(),
    ];

    /// <summary>Whether a canonical function holds a call, a sum or an integral whose poles and jumps are not known.</summary>
    public static bool HasUnknownBreaks(Expr function, Symbol variable, AlgebraContext context) =>
        SitesIn(function, variable, context).Exists(site => site.Domain is not { Integers.IsEmpty: true });

    private static List<Site> SitesIn(Expr function, Symbol variable, AlgebraContext? context) =>
        SitesOf(function, part => part.DependsOn(variable), canonical => canonical, context);

    private static IEnumerable<Break> BreaksOf(Site site)
    {
        if (site.Domain is not { } domain)
            return [];

        // A function's pole at the end of a branch cut is a logarithm's, across which an integral goes on.
        var logarithmic = site.Operation is Call ? domain.BranchCuts : [];
        IEnumerable<Expr> severe =
        [
            .. domain.Poles.Except(logarithmic),
            .. domain.PolesFromZeroDown.Where(argument => !argument.IsPositive).Select(NodeDomains.ZeroFromZeroDown),
            .. domain.Jumps,
            .. domain.Steps.Select(NodeDomains.ZeroAtIntegers),
        ];
        var mild = domain.Corners.Concat(domain.BranchCuts).Except(severe);
        return [.. severe.Select(part => new Break(part, IsMild: false)), .. mild.Select(part => new Break(part, IsMild: true))];
    }

    /// <summary>Simpler expressions that have the same zeros between them.</summary>
    private static IEnumerable<Expr> FactorsOf(Expr part) => part switch
    {
        Product => part.Operands.SelectMany(FactorsOf),
        Power power => FactorsOf(power.Base),
        Call call when call.Is(Functions.Abs) => FactorsOf(call.Operands[0]),
        Call call when call.Is(Functions.Ln) => [call.Operands[0] - 1],
        _ => [part],
    };
}

/// <summary>A place where a function may stop being smooth.</summary>
/// <param name="Part">An expression that is zero there.</param>
/// <param name="IsMild">Whether it is only a corner, a root or a logarithm, across which an integral goes on.</param>
internal sealed record Break(Expr Part, bool IsMild);
