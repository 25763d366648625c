using Algebra.Semantics.Diagnostics;

namespace Algebra.Semantics.Expressions;

/// <summary>
/// Replaces free variables, all at once, and computes nothing. A derivative or antiderivative in a replaced variable is put
/// under an evaluation bar, since it has to be carried out first.
/// </summary>
internal sealed class Substitution
{
    private readonly IReadOnlyDictionary<string, Expr> _values;
    private readonly bool _bindsParameters;

    private Substitution(IReadOnlyDictionary<string, Expr> values, bool bindsParameters)
    {
        _values = values;
        _bindsParameters = bindsParameters;
    }

    /// <summary>Gives variables values by name; e, i and π too. In dy/dx, a value of y may depend on x.</summary>
    public static Expr Replace(Expr expr, IReadOnlyDictionary<string, Expr> values) =>
        new Substitution(values, bindsParameters: false).Visit(expr);

    public static Expr Replace(Expr expr, Symbol variable, Expr value) => Bind(expr, [variable], [value]);

    /// <summary>
    /// Puts arguments into a function's body. A variable in an argument is never the body's own variable of that name.
    /// </summary>
    public static Expr Bind(Expr body, ImmutableArray<Symbol> parameters, ImmutableArray<Expr> arguments)
    {
        var values = new Dictionary<string, Expr>(parameters.Length, StringComparer.Ordinal);
        for (var i = 0; i < parameters.Length; i++)
            values[parameters[i].Name] = arguments[i];
        return new Substitution(values, bindsParameters: true).Visit(body);
    }

    private Expr Visit(Expr expr)
    {
        if (_bindsParameters && !expr.HasSymbols)
            return expr;

        StackGuard.Check(expr.Span);
        return expr switch
        {
            Symbol symbol => _values.GetValueOrDefault(symbol.Name) ?? expr,
            Constant { VariableName: { } name } when !_bindsParameters => _values.GetValueOrDefault(name) ?? expr,
            Derivative { Variable: null } or EvaluationBar { Variable: null } => VisitImplicit((Binder)expr),
            Binder { Variable: not null } binder => VisitBinder(binder),
            SetBuilder or Logic when FreeVariables.BoundIn(expr, 0) is { } bound => VisitScope(expr, bound),
            _ => expr.Map(this, static (operand, self) => self.Visit(operand)),
        };
    }

    /// <summary>The variable that (x²)' leaves out has to be fixed before the body loses it.</summary>
    private Expr VisitImplicit(Binder binder) => FreeVariables.Only(binder.Body) is { } variable
        ? VisitBinder(binder.Rebuild(variable, binder.Operands, binder.Span))
        : binder.WithOperands([binder.Body, .. binder.Operands.Skip(1).Select(Visit)]);

    private Expr VisitBinder(Binder binder)
    {
        var variable = binder.Variable!;
        var value = _values.GetValueOrDefault(variable.Name);
        var isDifferential = binder.KeepsVariable || binder is EvaluationBar;
        var mayCapture = isDifferential && !(_bindsParameters && value is not null);
        var inner = !mayCapture && IsCaptured(variable, binder.Body) ? Unused(variable, binder.Body) : variable;
        var body = Without(variable).Visit(inner == variable ? binder.Body : Rename(binder.Body, variable, inner));
        if (binder.KeepsVariable && value is Symbol renamed && (renamed == inner || !body.Any(renamed.Equals)))
            return binder.Rebuild(renamed, [Rename(body, inner, renamed)], binder.Span);

        var rebuilt = binder.Rebuild(inner, [body, .. binder.Operands.Skip(1).Select(Visit)], binder.Span);
        return binder.KeepsVariable && value is not null
            ? new EvaluationBar(rebuilt, inner, value) { Span = binder.Span }
            : rebuilt;
    }

    private Expr VisitScope(Expr scope, Symbol bound)
    {
        var inner = IsCaptured(bound, scope) ? Unused(bound, scope) : bound;
        var others = Without(bound);
        return scope.Map(operand => others.Visit(inner == bound ? operand : Rename(operand, bound, inner)));
    }

    // Only ever to a name that the tree does not hold, so no scope needs care and each nested binder costs one walk.
    private static Expr Rename(Expr expr, Symbol variable, Symbol name) => expr.Rewrite(node => node switch
    {
        Binder binder when binder.Variable == variable => binder.Rebuild(name, binder.Operands, binder.Span),
        _ => node == variable ? name : null,
    });

    private Substitution Without(Symbol variable) => _values.ContainsKey(variable.Name)
        ? new Substitution(
            _values.Where(pair => pair.Key != variable.Name).ToDictionary(StringComparer.Ordinal), _bindsParameters)
        : this;

    /// <summary>Whether a value that goes into the body mentions the variable that is bound there.</summary>
    private bool IsCaptured(Symbol bound, Expr body) =>
        _values.Any(pair => pair.Key != bound.Name && pair.Value.DependsOn(bound)
            && body.Any(node => node is Symbol symbol && symbol.Name == pair.Key));

    private Symbol Unused(Symbol variable, Expr body) => Enumerable.Range(1, int.MaxValue - 1)
        .Select(number => new Symbol(variable.Parts.WithSubscript($"{number}")).Assuming(variable.Assumption))
        .First(name =>
            !_values.ContainsKey(name.Name) && !body.Any(name.Equals) && !_values.Values.Any(value => value.DependsOn(name)));
}
