namespace Algebra.Semantics;

/// <summary>Evaluates a call whose arguments are evaluated.</summary>
internal static class Calls
{
    public static Expr Evaluate(Call call, ImmutableArray<Expr> arguments, AlgebraContext context)
    {
        var function = context.Settings.Functions.Resolve(call.Function);
        CheckArgumentCount(function, call);
        if (call.Primes < 0)
            return call.WithOperands(arguments);
        if (call.Primes > 0 && !function.IsOnlyDeclared)
            return Evaluator.Evaluate(AsDerivative(function, call, arguments, context), context);
        if (function.Body is not null)
            return EvaluateBody(function, arguments, context);
        if (!function.IsBuiltIn)
            return call.Primes == 0 && function.ExactValue?.Invoke(arguments) is { } exact
                && exact != call.WithOperands(arguments)
                ? Evaluator.Evaluate(exact, context)
                : new Call(function, arguments) { Primes = call.Primes };

        if (!function.TakesStructures && arguments.FirstOrDefault(argument => !argument.IsScalar) is { } structure)
            return Quantities.Apply(function, arguments, context) ?? throw Operations.NotArithmetic(structure);
        return Canonical.Apply(function, arguments, context);
    }

    public static void CheckArgumentCount(FunctionDefinition function, Call call)
    {
        var (least, most, given) = (function.MinArguments, function.MaxArguments, call.Operands.Length);
        if (function.Accepts(given))
            return;

        var wanted = least == most ? $"{least}" : most == int.MaxValue ? $"at least {least}" : $"{least} to {most}";
        var noun = (most == int.MaxValue ? least : most) == 1 ? "argument" : "arguments";
        throw new LatexAlgebraException(
            AlgebraErrors.ArgumentCountCode, $"{function.Name} takes {wanted} {noun}, but has {given} here.", call.Span);
    }

    /// <summary>f''(a) as the second derivative of f(t), taken at t=a.</summary>
    public static Expr AsDerivative(
        FunctionDefinition function, Call call, ImmutableArray<Expr> arguments, AlgebraContext context)
    {
        if (arguments.Length != 1)
            throw AlgebraErrors.Mismatch(
                $"A prime on {function.Name} does not say which argument varies. Write \\frac{{\\partial}}{{\\partial x}}.",
                call.Span);

        var variable = context.FreshSymbol();
        return new EvaluationBar(
            new Derivative(new Call(function, variable), variable, call.Primes), variable, arguments[0])
        { Span = call.Span };
    }

    /// <summary>Only a function that calls itself gets here: <see cref="Preparation"/> has written out all others.</summary>
    private static Expr EvaluateBody(FunctionDefinition function, ImmutableArray<Expr> arguments, AlgebraContext context)
    {
        ImmutableArray<Symbol> holes = [.. arguments.Select(_ => context.FreshSymbol())];
        var body = Preparation.Prepare(new Call(function, holes.CastArray<Expr>()), context);
        return Evaluator.Evaluate(context.CheckSize(Substitution.Bind(body, holes, arguments)), context);
    }
}
