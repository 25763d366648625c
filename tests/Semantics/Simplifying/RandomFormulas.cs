using Algebra.Semantics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Presenting;

namespace Algebra.Tests.Simplifying;

/// <summary>Random written trees in x and y. Parts are reused, so that things cancel as they do in exercises.</summary>
internal sealed class RandomFormulas(int seed)
{
    private static readonly FunctionDefinition[][] Families =
    [
        [],
        [Functions.Abs],
        [Functions.Sin, Functions.Cos, Functions.Tan, Functions.Sec, Functions.Cot, Functions.Csc],
        [Functions.Ln, Functions.Exp, Functions.Log, Functions.Abs],
        [Functions.Sinh, Functions.Cosh, Functions.Tanh, Functions.Exp],
    ];

    private readonly Random _random = new(seed);
    private readonly FunctionDefinition[] _functions = Families[seed % Families.Length];
    private readonly List<Expr> _made = [];

    public Expr Next(int depth)
    {
        if (depth == 0)
            return _random.Next(3) == 0 && _made.Count > 0 ? _made[_random.Next(_made.Count)] : Leaf();

        Expr node = _random.Next(12) switch
        {
            0 or 1 => new Sum(Next(depth - 1), Next(depth - 1)),
            2 => new Sum(Next(depth - 1), new Negation(Next(depth - 1))),
            3 or 4 => new Product(Next(depth - 1), Next(depth - 1)),
            5 or 6 => new Quotient(Next(depth - 1), Next(depth - 1)),
            7 => new Power(Next(depth - 1), Presenter.Present(_random.Next(-2, 4))),
            8 when _functions.Length < 2 =>
                new Power(Next(depth - 1), Presenter.Present(new Rational(_random.Next(-3, 6), _random.Next(2, 5)))),
            9 when _functions.Length < 2 => new Root(Next(depth - 1), Canonical.Num(_random.Next(2, 5))),
            10 when _functions.Contains(Functions.Exp) => new Power(Canonical.Num(_random.Next(2, 7)), Next(depth / 2)),
            _ when _functions.Length > 0 => new Call(_functions[_random.Next(_functions.Length)], Next(_random.Next(depth))),
            _ => Next(depth - 1),
        };
        if (depth <= 2)
            _made.Add(node);
        return node;
    }

    private Expr Leaf() => _random.Next(12) switch
    {
        < 5 => new Symbol("x"),
        < 7 => new Symbol("y"),
        7 => new Product(Canonical.Two, new Symbol("x")),
        _ => Presenter.Present(_random.Next(-2, 9)),
    };
}
