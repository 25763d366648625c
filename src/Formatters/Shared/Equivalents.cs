using Algebra.Semantics;
using Algebra.Semantics.Expressions;

namespace Algebra.Formatters;

/// <summary>
/// Exact restatements of a node, for formats that lack it or would read it otherwise. Each is null where it does not apply.
/// </summary>
internal static class Equivalents
{
    private const int MaxFactors = 12;

    /// <summary>
    /// What every computing system needs restated: chains, bars around structures, primes and variables left unsaid.
    /// </summary>
    public static Expr? Explicit(Expr node) => node switch
    {
        Relation { Kinds.Length: > 1 } or Logic { Kind: LogicKind.Implies or LogicKind.Iff, Operands.Length: > 2 } => Links(node),
        Relation { Kinds: [RelationKind.NotIn] } relation =>
            new Logic(LogicKind.Not, new Relation(relation.Left, RelationKind.In, relation.Right) { Span = node.Span }),
        Collection { Kind: CollectionKind.System, Operands: var rows } =>
            rows is [var only] ? only : new Logic(LogicKind.And, rows),
        SetOperation { Kind: SetOperationKind.Difference, Operands: [var whole, _, _, ..] } =>
            new SetOperation(SetOperationKind.Difference, whole, new SetOperation(SetOperationKind.Union, node.Operands[1..])),
        Derivative { Variable: null } or EvaluationBar { Variable: null }
            when FreeVariables.Only(node.Operands[0]) is { } variable =>
            ((Binder)node).Rebuild(variable, node.Operands, node.Span),
        EvaluationBar { Variable: { } variable, Upper: { } upper } bar => new Sum(
            new EvaluationBar(bar.Body, variable, upper) { Span = node.Span },
            new Negation(new EvaluationBar(bar.Body, variable, bar.Lower) { Span = node.Span })),
        Call { Primes: > 0, Operands: [var argument] } call => AsDerivative(call, argument),
        Call call => Bars(call) ?? Unpacked(call),
        _ => null,
    };

    /// <summary>A chain as the conjunction of its links.</summary>
    public static Logic Links(Expr chain) =>
        new(LogicKind.And, [.. chain.Operands.Skip(1).Select((right, i) => chain is Relation relation
            ? (Expr)new Relation(chain.Operands[i], relation.Kinds[i], right) { Span = chain.Span }
            : new Logic(((Logic)chain).Kind, chain.Operands[i], right))]);

    /// <summary>
    /// Bars are a determinant around a square matrix and a length around a vector; other systems go entry by entry.
    /// </summary>
    public static Call? Bars(Call call) =>
        !call.Is(Functions.Abs) || call.Operands is not [var inner] ? null : StructureIn(inner) switch
        {
            Matrix matrix when matrix.Rows == matrix.Columns => new Call(Functions.Determinant, inner) { Span = call.Span },
            null => null,
            _ => new Call(Functions.Norm, inner) { Span = call.Span },
        };

    /// <summary>Restates a call for a pattern that takes one value to round, or just two to compare.</summary>
    public static Expr? WithFewerArguments(Call call)
    {
        if (call.Is(Functions.Round) && call.Operands is [var value, var places])
        {
            var scale = new Power(new Number(10), places);
            return new Quotient(new Call(Functions.Round, new Product(value, scale)), scale);
        }

        return call.Function is not { IsBuiltIn: true, MaxArguments: int.MaxValue } ? null
            : call.Operands is [var only] ? only.IsScalar && !call.Is(Functions.Gcd) && !call.Is(Functions.Lcm) ? only : null
            : new Call(call.Function, [.. call.Operands.Chunk((call.Operands.Length + 1) / 2)
                .Select(half => half is [var one] ? one : new Call(call.Function, half.Freeze()) { Span = call.Span })])
            {
                Span =
                    call.Span
            };
    }

    /// <summary>A binomial with a small lower number as a product, which unlike factorials holds for every upper one.</summary>
    public static Expr? AsFallingProduct(Call call)
    {
        if (!call.Is(Functions.Binomial) || call.Operands is not [var upper, Number lower]
            || !lower.Value.TryGetInt32(out var count) || count is < 2 or > MaxFactors)
        {
            return null;
        }

        var factors = Enumerable.Range(1, count - 1).Select(step => new Sum(upper, new Negation(new Number(step))));
        return new Quotient(new Product([upper, .. factors]), new Call(Functions.Factorial, lower));
    }

    /// <summary>
    /// A bar as its body with the point put in, unless that would change the variable of a derivative or an integral.
    /// </summary>
    public static Expr? Substituted(EvaluationBar bar) =>
        bar.Variable is { } variable && !bar.Body.Any(node => node is Binder { KeepsVariable: true })
            ? Substitution.Replace(bar.Body, variable, bar.Lower)
            : null;

    /// <summary>The integer of a literal, with or without a minus.</summary>
    public static int? IntegerOf(Expr node) => node switch
    {
        Number number when number.Value.TryGetInt32(out var value) => value,
        Negation { Operand: Number number } => -IntegerOf(number),
        _ => null,
    };

    /// <summary>Whether the value is a written-out matrix, or is computed from one.</summary>
    public static bool HoldsMatrix(Expr node) => StructureIn(node) is Matrix;

    private static Expr? StructureIn(Expr node) => node switch
    {
        Matrix or Collection { Kind: CollectionKind.Tuple or CollectionKind.Vector } => node,
        Sum or Product or Negation or Quotient or Power =>
            node.Operands.Select(StructureIn).FirstOrDefault(found => found is not null),
        Call call when call.Is(Functions.Cross) || call.Is(Functions.Transpose) =>
            call.Operands.Select(StructureIn).FirstOrDefault(),
        _ => null,
    };

    private static Call? Unpacked(Call call) =>
        (call.Is(Functions.Min) || call.Is(Functions.Max)) && call.Operands is [Collection items]
            ? new Call(call.Function, items.Operands) { Span = call.Span }
            : null;

    private static Expr AsDerivative(Call call, Expr argument)
    {
        var variable = argument as Symbol ?? new Symbol("xi");
        var derivative =
            new Derivative(new Call(call.Function, variable) { Span = call.Span }, variable, call.Primes) { Span = call.Span };
        return argument is Symbol ? derivative : new EvaluationBar(derivative, variable, argument) { Span = call.Span };
    }
}
