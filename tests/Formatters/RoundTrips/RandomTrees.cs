using System.Collections.Immutable;
using Algebra.Semantics;
using Algebra.Semantics.Expressions;

namespace Algebra.Tests.RoundTrips;

/// <summary>
/// Random trees of the kinds that reading gives. With <paramref name="plain"/>, only those that plain text spells as they
/// are.
/// </summary>
internal sealed class RandomTrees(int seed, bool plain = false)
{
    private static readonly Symbol[] Names =
    [
        new("x"), new("y"), new("a"), new("d"), new("n"), new("l"), new("E"), new("alpha"), new("cost"), new("x", "1"),
        new("R", "in"),
        new(new SymbolParts("q", marks: ["dot"])), new(new SymbolParts("y", primes: 1)), new(new SymbolParts("a", "n+1")),
    ];

    private static readonly FunctionDefinition[] Unary =
    [
        Functions.Sin, Functions.Cos, Functions.Ln, Functions.Exp, Functions.Arctan, Functions.Abs, Functions.Floor,
        Functions.Factorial,
        Functions.Sgn, Functions.Sinh, Functions.Arg, Functions.DoubleFactorial, Functions.Conjugate, Functions.Determinant,
    ];

    private static readonly FunctionDefinition[] RestatedInText =
        [Functions.Log, Functions.Cot, Functions.Arccot, Functions.Ceiling, Functions.Percent, Functions.Degrees,
            Functions.RealPart, Functions.Gamma, Functions.Cis];

    private static readonly FunctionDefinition Undeclared = FunctionDefinition.Declared(new SymbolParts("u"));

    private readonly Random _random = new(seed);

    /// <summary>The function that readers must have declared.</summary>
    public static FunctionDefinition F { get; } = FunctionDefinition.Declared(new SymbolParts("f"));

    public Expr Formula(int depth) => _random.Next(12) switch
    {
        0 or 1 => Statement(depth),
        2 => Set(depth),
        3 => new Collection(Pick(CollectionKind.Tuple, CollectionKind.Vector, CollectionKind.List, CollectionKind.Sequence),
            Several(3, depth - 1)),
        4 => new Matrix(2, 2, Several(4, depth - 2)),
        5 => new Collection(CollectionKind.System, Comparison(depth - 1), Comparison(depth - 1)),
        _ => Value(depth),
    };

    private Expr Value(int depth) => depth-- <= 0 ? Leaf() : _random.Next(24) switch
    {
        < 4 => new Sum([.. Several(_random.Next(2, 4), depth).Select(term => _random.Next(3) == 0 ? new Negation(term) : term)]),
        < 9 => new Product(Several(_random.Next(2, 4), depth)),
        < 11 => new Quotient(Value(depth), Value(depth)),
        < 13 => new Power(Value(depth), Pick(new Number(2), plain ? new Negation(Pick(Names)) : Value(depth))),
        13 => _random.Next(4) == 0 ? new PlusMinus(Value(depth), _random.Next(2) == 0) : new Negation(Value(depth)),
        14 => new Root(Value(depth), plain ? null : Pick(null, new Number(3), Value(depth - 1))),
        < 18 => new Call(Pick(plain ? Unary : [.. Unary, .. RestatedInText]), Value(depth)),
        18 => new Call(plain ? F : Pick(F, Undeclared), Several(_random.Next(1, 4), depth)) { Primes = Pick(0, 0, 1, 2, -1) },
        19 => new Call(
            plain
                ? Pick(Functions.Max, Functions.Gcd)
                : Pick(Functions.Max, Functions.Sin, Functions.Binomial, Functions.Mod, Functions.LogBase),
            Several(2, depth)),
        20 or 21 => Bound(depth),
        22 => new Piecewise([Value(depth), Comparison(depth - 1), .. Several(_random.Next(2), depth)]),
        _ => Leaf(),
    };

    private Binder Bound(int depth)
    {
        var (body, variable) = (Value(depth), Pick(Names[0], Names[1], Names[7], Names[9]));
        return _random.Next(7) switch
        {
            0 => new BigOperator(
                Pick(BigOperatorKind.Sum, BigOperatorKind.Product), body, new Symbol("k"), Leaf(), Value(depth - 1)),
            1 => new Integral(body, variable),
            2 => new Integral(body, variable, Leaf(), Value(depth - 1)),
            3 => new Limit(body, variable, Value(depth - 1), Pick(LimitSide.Both, LimitSide.Left, LimitSide.Right)),
            4 => new EvaluationBar(body, variable, Leaf(), Pick(null, Leaf())),
            _ => new Derivative(body, variable, _random.Next(1, 3), isPartial: !plain && _random.Next(2) == 0),
        };
    }

    private Expr Statement(int depth) => depth-- <= 1 ? Comparison(depth) : _random.Next(7) switch
    {
        0 => new Logic(LogicKind.Not, Statement(depth)),
        1 => new Logic(Pick(LogicKind.And, LogicKind.Or), Comparison(depth), Statement(depth)),
        2 => new Logic(Pick(LogicKind.Implies, LogicKind.Iff), Statement(depth), Statement(depth)),
        3 => new Relation(Value(depth), Pick(RelationKind.In, RelationKind.NotIn), Set(depth)),
        4 => new Logic(Pick(LogicKind.ForAll, LogicKind.Exists), Names[0], Statement(depth)),
        _ => Comparison(depth),
    };

    private Relation Comparison(int depth)
    {
        var sides = Several(Pick(2, 2, 3), depth);
        return new Relation(
            sides, [.. sides.Skip(1).Select(_ => (RelationKind)_random.Next((int)RelationKind.Approximately + 1))]);
    }

    private Expr Set(int depth) => _random.Next(depth-- > 0 ? 6 : 4) switch
    {
        0 => new Constant(Pick(ConstantKind.Reals, ConstantKind.Integers)),
        1 => new Collection(CollectionKind.Set, Several(_random.Next(4), depth)),
        2 => new Interval(Value(depth), Value(depth), includesLower: true, includesUpper: _random.Next(2) == 0),
        3 => new SetBuilder(Names[0], Comparison(depth)),
        _ => new SetOperation((SetOperationKind)_random.Next(3), Set(depth), Set(depth)),
    };

    private Expr Leaf() => _random.Next(10) switch
    {
        < 3 => new Number(Pick(0, 1, 2, 3, 10, 250, 12345)),
        3 => new Number(new Rational(_random.Next(1, 9999), Pick(10, 1000))) { DecimalPlaces = 1 },
        4 => new Constant(Pick(ConstantKind.Pi, ConstantKind.E, ConstantKind.ImaginaryUnit, ConstantKind.Infinity)),
        _ => Pick(Names),
    };

    private ImmutableArray<Expr> Several(int count, int depth) => [.. Enumerable.Range(0, count).Select(_ => Value(depth))];

    private T Pick<T>(params T[] choices) => choices[_random.Next(choices.Length)];
}
