using Algebra.Semantics.Expressions;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Equivalence;

/// <summary>
/// Gives values to what has none, so that it can be sampled. A function that is only declared becomes an arbitrary smooth one,
/// and a derivative such as dy/dx a variable of its own.
/// </summary>
internal sealed class StandIns(AlgebraContext context)
{
    private readonly Dictionary<Expr, Symbol> _derivatives = [];
    private bool _hasInverse;

    public bool HasFunctions { get; private set; }

    public Side Replace(Side side) => Replace(side.Written) is var replaced && !ReferenceEquals(replaced, side.Written)
        ? new Side(replaced, context.EvaluateConditionally(replaced))
        : side;

    public Expr Replace(Expr written) => written.Any(NeedsStandIn) ? context.CheckSize(written.Rewrite(StandInFor)) : written;

    /// <summary>A point is no counterexample without the stand-ins, and those of f and f⁻¹ do not undo each other.</summary>
    public Finding Qualify(Finding finding) =>
        !finding.IsDifferent || (!HasFunctions && _derivatives.Count == 0) ? finding
        : _hasInverse ? Finding.Unknown : finding with { Counterexample = null };

    private static bool NeedsStandIn(Expr node) => node is Call { Function.IsOnlyDeclared: true }
        || (node is Derivative { Body: Symbol dependent, Variable: { } variable } && dependent != variable);

    private Expr? StandInFor(Expr node)
    {
        if (!NeedsStandIn(node))
            return null;

        if (node is not Call call)
            return _derivatives.TryGetValue(node, out var known) ? known : _derivatives[node] = context.FreshSymbol();

        HasFunctions = true;
        _hasInverse |= call.Primes < 0;
        if (call is not { Primes: > 0, Operands: [var argument] })
            return context.CheckSize(Arbitrary(call.Label, call.Operands));

        var variable = context.FreshSymbol();
        return new EvaluationBar(
            new Derivative(Arbitrary(call.Function.Name, [variable]), variable, call.Primes), variable, argument);
    }

    /// <summary>a + b·sin c for three linear forms of the arguments: it takes both signs and obeys no simple law.</summary>
    private static Sum Arbitrary(string name, ImmutableArray<Expr> arguments)
    {
        var random = new Random(name.Aggregate(arguments.Length, (seed, letter) => (seed * 131 + letter) % 1_000_003));
        return new Sum(Linear(), new Product(Linear(), new Call(Functions.Sin, Linear())));

        Expr Linear() => arguments.Aggregate((Expr)Weight(), (sum, argument) => new Sum(sum, new Product(Weight(), argument)));

        Number Weight() => Num(random.Next(200, 2000), 1009);
    }
}
