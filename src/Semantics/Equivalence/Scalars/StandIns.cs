using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Equivalence;

/// <summary>
/// Gives values to what has none, so that it can be sampled. A function that is only declared becomes an arbitrary smooth one.
/// A derivative such as dy/dx becomes a variable of its own, unless calculus is done on it; then y becomes such a function.
/// </summary>
internal sealed class StandIns
{
    /// <summary>A function, its negative, and one that changes sign often: enough to tell |f| or max f from f.</summary>
    public const int Variants = 3;

    private readonly AlgebraContext _context;
    private readonly int _variant;
    private readonly Dictionary<string, Symbol> _derivatives = [];
    private readonly Dictionary<Symbol, ImmutableArray<Expr>> _dependentLetters = [];
    private bool _hasInverse;

    public StandIns(Expr left, Expr right, AlgebraContext context, int variant = 0)
    {
        (_context, _variant) = (context, variant);
        var both = new Sum(left, right);
        if (!both.Any(IsCalculusOnDerivative))
            return;

        foreach (var derivatives in both.DescendantsAndSelf().Where(IsOfLetter).GroupBy(LetterOf))
            _dependentLetters[derivatives.Key] = [.. derivatives.SelectMany(VariablesOf).Distinct()];
    }

    public bool HasFunctions { get; private set; }

    public Side Replace(Side side) => Replace(side.Written) is var replaced && !ReferenceEquals(replaced, side.Written)
        ? new Side(replaced, _context.EvaluateConditionally(replaced))
        : side;

    public Expr Replace(Expr written)
    {
        StackGuard.Check();
        if (IsOfLetter(written) && _dependentLetters.Count == 0)
            return VariableFor(written);

        return written.Map(Replace) switch
        {
            Symbol letter when _dependentLetters.TryGetValue(letter, out var variables) => Arbitrary(letter.Name, variables),
            Call { Function.IsOnlyDeclared: true } call => _context.CheckSize(FunctionFor(call)),
            var other => other,
        };
    }

    /// <summary>A point is no counterexample without the stand-ins, and those of f and f⁻¹ do not undo each other.</summary>
    public Finding Qualify(Finding finding)
    {
        if (!finding.IsDifferent || (!HasFunctions && _derivatives.Count == 0))
            return finding;
        return _hasInverse ? Finding.Unknown : finding with { Counterexample = null };
    }

    /// <summary>Whether it is dy/dx, or a derivative of that.</summary>
    private static bool IsOfLetter(Expr node) => node is Derivative { Variable: { } variable } derivative
        && (derivative.Body is Symbol letter ? letter != variable : IsOfLetter(derivative.Body));

    private static bool IsCalculusOnDerivative(Expr node) =>
        node is Binder binder && !IsOfLetter(node) && binder.Body.Any(IsOfLetter);

    private static Symbol LetterOf(Expr node) => node as Symbol ?? LetterOf(node.Operands[0]);

    /// <summary>The variables of a chain of derivatives, each as often as its order says.</summary>
    private static IEnumerable<Symbol> VariablesOf(Expr node) => node is Derivative derivative
        ? Enumerable.Repeat(derivative.Variable!, derivative.Order).Concat(VariablesOf(derivative.Body))
        : [];

    private Symbol VariableFor(Expr derivative)
    {
        var orders = VariablesOf(derivative).CountBy(variable => variable.Name).OrderBy(pair => pair.Key, StringComparer.Ordinal);
        var key = $"{LetterOf(derivative).Name} {string.Concat(orders)}";
        return _derivatives.TryGetValue(key, out var known) ? known : _derivatives[key] = _context.FreshSymbol();
    }

    private Expr FunctionFor(Call call)
    {
        _hasInverse |= call.Primes < 0;
        if (call is not { Primes: > 0, Operands: [var argument] })
            return Arbitrary(call.Label, call.Operands);

        var variable = _context.FreshSymbol();
        var derivative = new Derivative(Arbitrary(call.Function.Name, [variable]), variable, call.Primes);
        return new EvaluationBar(derivative, variable, argument);
    }

    /// <summary>a + b·sin c for three linear forms of the arguments: it takes both signs and obeys no simple law.</summary>
    private Expr Arbitrary(string name, ImmutableArray<Expr> arguments)
    {
        const int FastWave = 7;
        HasFunctions = true;
        var random = new Random(name.Aggregate(arguments.Length, (seed, letter) => (seed * 131 + letter) % 1_000_003));
        var (trend, size, angle) = (Linear(), Linear(), Linear());
        return _variant switch
        {
            0 => new Sum(trend, Wave(angle)),
            1 => new Negation(new Sum(trend, Wave(angle))),
            _ => Wave(new Product(Num(FastWave), angle)),
        };

        Expr Wave(Expr phase) => new Product(size, new Call(Functions.Sin, phase));

        Expr Linear() => arguments.Aggregate((Expr)Weight(), (sum, argument) => new Sum(sum, new Product(Weight(), argument)));

        Number Weight() => Num(random.Next(200, 2000), 1009);
    }
}
