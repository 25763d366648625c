using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Expressions;

/// <summary>
/// What one operation asks of its evaluated operands. Every question about where a formula is defined or smooth starts here.
/// </summary>
internal static class NodeDomains
{
    /// <summary>The domain of a sum, product, power or call; null where it is not known.</summary>
    public static FunctionDomain? DomainOf(Expr node, AlgebraContext? context) => node switch
    {
        Sum or Product => FunctionDomain.Everywhere,
        Power power => OfPower(power.Base, power.Exponent),
        Call { Primes: 0 } call => OfCall(call.Function, call.Operands, context),
        _ => null,
    };

    public static FunctionDomain OfPower(Expr @base, Expr exponent)
    {
        if (exponent is Number { Value: { IsInteger: true, Sign: > 0 } } || !@base.IsScalar || !exponent.IsScalar)
            return FunctionDomain.Everywhere;
        if (@base.IsPositive)
            return FunctionDomain.Everywhere;

        // Where the sign of the exponent is open, a zero base may be a pole or not. Either way the power breaks there.
        var isPole = exponent.IsNonPositive || exponent.Terms.All(term => term.Coefficient.Sign < 0 && term.HasSymbols);
        var hasCut = !exponent.IsInteger && (exponent is not Number { Value.Denominator.IsEven: false } || @base.MentionsComplex);
        return new FunctionDomain
        {
            Poles = isPole ? [@base] : [],
            Jumps = isPole || exponent.IsPositive ? [] : [@base],
            BranchCuts = hasCut ? [@base] : [],
            Corners = hasCut || exponent.IsInteger ? [] : [@base],
        };
    }

    public static FunctionDomain? OfCall(FunctionDefinition function, ImmutableArray<Expr> arguments, AlgebraContext? context)
    {
        if (function.Domain is null || !function.Accepts(arguments.Length))
            return null;
        if (!arguments.All(argument => argument is { IsScalar: true, IsInfinite: false }))
            return FunctionDomain.Everywhere;

        var domain = function.Domain(arguments);
        return function.IsBuiltIn ? domain : Evaluated(domain, context);
    }

    /// <summary>An expression that is zero just where a real value is zero or a negative integer.</summary>
    public static Expr ZeroFromZeroDown(Expr value) => value + Abs(value) + Pow(ZeroAtIntegers(value), 2);

    public static Expr ZeroAtIntegers(Expr value) => Functions.Sin.Of(Pi * value);

    /// <summary>A user's declaration builds trees as they are written.</summary>
    private static FunctionDomain? Evaluated(FunctionDomain written, AlgebraContext? context)
    {
        if (context is null)
            return ReferenceEquals(written, FunctionDomain.Everywhere) ? written : null;

        return new FunctionDomain
        {
            Poles = Values(written.Poles),
            PolesFromZeroDown = Values(written.PolesFromZeroDown),
            BranchCuts = Values(written.BranchCuts),
            Jumps = Values(written.Jumps),
            Steps = Values(written.Steps),
            Corners = Values(written.Corners),
            Integers = Values(written.Integers),
        };

        ImmutableArray<Expr> Values(ImmutableArray<Expr> parts) => [.. parts.Select(context.Evaluate)];
    }
}
