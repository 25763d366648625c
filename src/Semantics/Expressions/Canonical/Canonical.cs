namespace Algebra.Semantics.Expressions;

/// <summary>
/// The factories of canonical form, which all algorithms work on. Given canonical scalars, they return one:
/// <list type="bullet">
/// <item>There is no <see cref="Negation"/>, <see cref="Quotient"/> or <see cref="Root"/>; a <see cref="Number"/> is any
/// rational.</item>
/// <item>A <see cref="Sum"/> is flat and sorted, its like terms are merged, and its rational term comes first.</item>
/// <item>A <see cref="Product"/> is flat and sorted, its equal bases are merged, and its rational factor comes first.</item>
/// <item>Roots of rationals are a rational times roots of integers that hold no further factor to extract.</item>
/// <item>exp is a power of e, every other logarithm than ln has its base, and exact function values are filled in.</item>
/// </list>
/// Nothing is multiplied out. Each rule holds for every value that the symbols' assumptions allow, wherever the input is defined.
/// An undefined result, such as 1/0, throws.
/// </summary>
internal static class Canonical
{
    private const int SmallLimit = 16;

    private static readonly Number[] Small =
        [.. Enumerable.Range(-SmallLimit, 2 * SmallLimit + 1).Select(value => new Number(value))];

    public static readonly Number Zero = Num(0);
    public static readonly Number One = Num(1);
    public static readonly Number Two = Num(2);
    public static readonly Number MinusOne = Num(-1);
    public static readonly Number OneHalf = Num(Rational.Half);
    public static readonly Constant Pi = new(ConstantKind.Pi);
    public static readonly Constant E = new(ConstantKind.E);
    public static readonly Constant I = new(ConstantKind.ImaginaryUnit);
    public static readonly Constant True = new(ConstantKind.True);
    public static readonly Constant False = new(ConstantKind.False);
    public static readonly Constant Infinity = new(ConstantKind.Infinity);
    public static readonly Expr NegativeInfinity = new Product(MinusOne, Infinity);

    public static Number Num(Rational value) =>
        value.TryGetInt32(out var integer) && Math.Abs(integer) <= SmallLimit ? Small[integer + SmallLimit] : new Number(value);

    public static Number Num(long numerator, long denominator) => Num(new Rational(numerator, denominator));

    public static Constant Truth(bool holds) => holds ? True : False;

    /// <summary>Adds many terms at once, which is much cheaper than one by one.</summary>
    public static Expr Add(params ReadOnlySpan<Expr> terms) => SumBuilder.Add(terms, context: null);

    public static Expr Add(IEnumerable<Expr> terms, AlgebraContext? context = null) => SumBuilder.Add([.. terms], context);

    public static Expr Multiply(params ReadOnlySpan<Expr> factors) => ProductBuilder.Multiply(factors, context: null);

    public static Expr Multiply(IEnumerable<Expr> factors, AlgebraContext? context = null) =>
        ProductBuilder.Multiply([.. factors], context);

    /// <summary>
    /// The context gives the bound on numbers and the choice of roots; without one, odd roots of negatives are real.
    /// </summary>
    public static Expr Pow(Expr @base, Expr exponent, AlgebraContext? context = null) =>
        PowerRules.Raise(@base, exponent, context);

    public static Expr Pow(Expr @base, Rational exponent, AlgebraContext? context = null) => Pow(@base, Num(exponent), context);

    public static Expr Sqrt(Expr radicand) => Pow(radicand, OneHalf);

    public static Expr Exp(Expr exponent) => Pow(E, exponent);

    public static Expr Ln(Expr argument) => Functions.Ln.Of(argument);

    public static Expr Abs(Expr argument) => Functions.Abs.Of(argument);

    /// <summary>Calls a built-in function, with its exact value where there is one.</summary>
    public static Expr Of(this FunctionDefinition function, params ImmutableArray<Expr> arguments) =>
        Apply(function, arguments, context: null);

    public static Expr Apply(FunctionDefinition function, ImmutableArray<Expr> arguments, AlgebraContext? context)
    {
        if (arguments is [Product { Operands: [Number, Sum] } multiple])
            arguments = [Add(multiple)];

        if (function.Parity != Parity.None && arguments[0].LooksNegative)
        {
            var mirrored = Apply(function, [Add(-arguments[0])], context);
            return function.Parity == Parity.Odd ? -mirrored : mirrored;
        }

        return function.BudgetedValue?.Invoke(arguments, context) ?? function.ExactValue?.Invoke(arguments)
            ?? new Call(function, arguments);
    }

    /// <summary>Replaces each operand of a canonical node and makes the node canonical again.</summary>
    public static Expr MapCanonical(this Expr node, Func<Expr, Expr> change, AlgebraContext? context = null)
    {
        var mapped = node.Map(change);
        return ReferenceEquals(mapped, node) ? node : mapped switch
        {
            Sum => SumBuilder.Add(mapped.Operands.AsSpan(), context),
            Product => ProductBuilder.Multiply(mapped.Operands.AsSpan(), context),
            Power power => Pow(power.Base, power.Exponent, context),
            Call { Function.IsBuiltIn: true, Primes: 0 } call => Apply(call.Function, call.Operands, context),
            _ => mapped,
        };
    }

    extension(Expr)
    {
        public static Expr operator +(Expr left, Expr right) => Add(left, right);

        public static Expr operator +(Expr left, Rational right) => Add(left, Num(right));

        public static Expr operator +(Rational left, Expr right) => Add(Num(left), right);

        public static Expr operator -(Expr operand) => Multiply(MinusOne, operand);

        public static Expr operator -(Expr left, Expr right) => Add(left, -right);

        public static Expr operator -(Expr left, Rational right) => Add(left, Num(-right));

        public static Expr operator -(Rational left, Expr right) => Add(Num(left), -right);

        public static Expr operator *(Expr left, Expr right) => Multiply(left, right);

        public static Expr operator *(Expr left, Rational right) => Multiply(Num(right), left);

        public static Expr operator *(Rational left, Expr right) => Multiply(Num(left), right);

        public static Expr operator /(Expr left, Expr right) => Multiply(left, Pow(right, MinusOne));

        public static Expr operator /(Expr left, Rational right) => left / Num(right);

        public static Expr operator /(Rational left, Expr right) => Num(left) / right;
    }
}
