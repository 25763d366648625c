using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Facts;

/// <param name="Part">An expression at whose zeros a function may stop being smooth.</param>
/// <param name="IsMild">Whether it makes only a corner, a root or a logarithm, across which an integral goes on.</param>
internal sealed record CriticalPart(Expr Part, bool IsMild);

/// <summary>Finds the critical parts of a function.</summary>
internal static class CriticalParts
{
    public static List<CriticalPart> Of(Expr expr, Symbol variable) =>
    [
        .. expr.PartsWith(variable).SelectMany(part => OfNode(part, variable))
            .SelectMany(critical => Factors(critical.Part).Select(factor => critical with { Part = factor }))
            .Where(critical =>
                critical.Part.DependsOn(variable)
                    && Signs.SignOf(critical.Part) is not (Sign.Positive or Sign.Negative or Sign.NonReal))
            .Distinct(),
    ];

    private static IEnumerable<Expr> Factors(Expr part) => part switch
    {
        Product => part.Operands.SelectMany(Factors),
        Power power => Factors(power.Base),
        Call call when call.Is(Functions.Abs) => Factors(call.Operands[0]),
        Call call when call.Is(Functions.Ln) => [call.Operands[0] - 1],
        _ => [part],
    };

    private static IEnumerable<CriticalPart> OfNode(Expr node, Symbol variable) => node switch
    {
        Power { Exponent: Number { Value: { IsInteger: true, Sign: > 0 } } } => [],
        Power power => [new(power.Base, power.Exponent.IsPositive)],
        Relation { Kinds: [RelationKind.In], Right: Interval interval } member =>
            interval.Operands.Where(end => !end.IsInfinite).Select(end => new CriticalPart(member.Left - end, false)),
        Relation when node.Operands.All(side => side.IsScalar) =>
            node.Operands.Zip(node.Operands.Skip(1), (left, right) => new CriticalPart(left - right, false)),
        Call { Function.IsBuiltIn: true } call => OfCall(call, call.Operands[0], variable),
        _ => [],
    };

    private static IEnumerable<CriticalPart> OfCall(Call call, Expr argument, Symbol variable)
    {
        if (call.Is(Functions.Ln) || call.Is(Functions.Abs) || call.Is(Functions.Sgn))
            return [new(argument, true)];
        if (call.Is(Functions.Arcsin))
            return [new(argument - 1, true), new(argument + 1, true)];
        if (call.Is(Functions.Min) || call.Is(Functions.Max))
            return call.Operands.SelectMany((left, i) => call.Operands.Take(i)
                .Select(right => new CriticalPart(left - right, false)));
        if (call.Is(Functions.Atan2))
            return call.Operands.Select(operand => new CriticalPart(operand, false));
        if (call.Is(Functions.Floor))
            return [new(Functions.Sin.Of(Pi * argument), false)];
        if (call.Is(Functions.Factorial) || call.Is(Functions.Digamma) || call.Is(Functions.Polygamma))
        {
            // This vanishes at 0 and the negative integers, where Γ has its poles, and nowhere else.
            var z = call.Is(Functions.Factorial) ? argument + 1 : call.Operands[^1];
            return z.IsPositive ? [] : [new(z + Abs(z) + Pow(Functions.Sin.Of(Pi * z), 2), false)];
        }

        return call.Function.Expansion?.Invoke(call.Operands) is { } expansion ? Of(expansion, variable) : [];
    }
}
