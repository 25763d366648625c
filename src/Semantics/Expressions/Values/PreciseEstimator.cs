using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Expressions;

/// <summary>Evaluates a canonical scalar to any precision, with a proven bound on the error.</summary>
internal sealed class PreciseEstimator : TreeWalk<ComplexBall>
{
    // What a kernel in doubles is trusted with.
    private const int KernelBits = 49;

    private const int LongNumberBits = 128;

    private readonly int _precision;
    private readonly AlgebraContext? _context;
    private readonly BallFunctions _real;
    private readonly ComplexBallFunctions _complex;

    // A function's expansion repeats its argument, so nested calls would otherwise cost twice as much with each level.
    private readonly Dictionary<Expr, ComplexBall> _known = [];

    public PreciseEstimator(int precision, AlgebraContext? context, IReadOnlyDictionary<Symbol, Expr>? values = null)
    {
        (_precision, _context) = (precision, context);
        _real = new BallFunctions(precision, context);
        _complex = new ComplexBallFunctions(_real);
        foreach (var (variable, value) in values ?? ImmutableDictionary<Symbol, Expr>.Empty)
            _known[variable] = Of(value);
    }

    /// <summary>Whether a value came in that is only known as a double, so that more precision would not help.</summary>
    public bool MetDouble { get; private set; }

    /// <summary>An n such that no part of what was evaluated is much smaller than 2^n, zeros aside.</summary>
    public long SmallestBits { get; private set; }

    protected override ComplexBall Unknown => ComplexBall.Unknown;

    public override ComplexBall Of(Expr expr)
    {
        if (_known.TryGetValue(expr, out var value))
            return value;

        _context?.Step();
        value = base.Of(expr);
        if (value.IsCertainlyNonZero)
            SmallestBits = Math.Min(SmallestBits, -Math.Abs(value.UpperBits));

        // A long fraction such as 1+10⁻²⁰⁰ may be what is left of a sum with a small part.
        if (expr is Number { Value.BitLength: > LongNumberBits and var bits })
            SmallestBits = Math.Min(SmallestBits, -bits);
        return _known[expr] = value.IsKnown ? value : ComplexBall.Unknown;
    }

    public static Sign SignOf(ComplexBall value) =>
        value.Imaginary.CertainSign != 0 ? Sign.NonReal
        : value.IsReal && (value.Real.CertainSign != 0 || value.Real.IsExactlyZero) ? Signs.FromInt(value.Real.CertainSign)
        : Sign.Any;

    protected override ComplexBall OfNumber(Rational value) => Ball.From(value, _precision);

    protected override ComplexBall OfApproximation(Approximation approximation)
    {
        if (approximation.Refine?.Invoke(_precision, _context) is { IsKnown: true } refined)
            return refined.WithPrecision(_precision);

        return FromDouble(approximation.Value).Widened(FromDouble(approximation.Error));
    }

    protected override ComplexBall OfConstant(ConstantKind kind) => kind switch
    {
        ConstantKind.Pi => _real.Pi,
        ConstantKind.E => _real.Exp(_real.One),
        ConstantKind.ImaginaryUnit => ComplexBall.I * _real.One,
        _ => Unknown,
    };

    protected override ComplexBall OfSymbol(Symbol symbol) => Unknown;

    protected override ComplexBall Add(ComplexBall left, ComplexBall right) => left + right;

    protected override ComplexBall Multiply(ComplexBall left, ComplexBall right) => left * right;

    protected override Sign SignOfDifference(Expr left, Expr right) => SignOf(Of(left) - Of(right));

    protected override ComplexBall OfPower(Power power)
    {
        if (power.Base == Canonical.E)
            return _complex.Exp(Of(power.Exponent));

        var (@base, exponent) = (Of(power.Base), Of(power.Exponent));
        if (exponent is { IsReal: true, Real: { Radius.IsZero: true, UpperBits: < 62 } exact } && exact.Floor() is { } whole
            && (exact - (long)whole).IsExactlyZero)
        {
            return whole.IsZero && !@base.IsCertainlyNonZero
                ? ComplexBall.Unknown
                : ComplexBallFunctions.Raise(@base, (long)whole) * _real.One;
        }

        if (power.Exponent is Number { Value: var ratio })
        {
            if (ratio.Denominator == 2 && ratio.BitLength < 62)
                return ComplexBallFunctions.Raise(_complex.Sqrt(@base), (long)ratio.Numerator);
            if (@base is { IsReal: true, Real.CertainSign: < 0 } && !ratio.Denominator.IsEven
                && (ratio.IsInteger || _context?.Settings.UsesPrincipalRoots != true))
            {
                return _complex.Raise(-@base, exponent) * (ratio.Numerator.IsEven ? 1 : -1);
            }
        }

        return _complex.Raise(@base, exponent);
    }

    protected override ComplexBall? ByKernel(Call call, ComplexBall[] arguments)
    {
        if (!Array.TrueForAll(arguments, argument => argument.IsKnown))
            return Unknown;

        // A function that levels off is near its limit by about its slope, which is a small part that does not show otherwise.
        if (call.Function is { IsMonotonic: true, AtInfinity: not null, Derivative: { } derivative } && arguments[0].IsReal)
            NoteSize(derivative(call.Operands, 0)!);
        return call.Function.BallKernel?.Invoke(arguments, _complex);
    }

    protected override ComplexBall WithoutKernel(FunctionDefinition function, ComplexBall[] arguments)
    {
        var estimate = KernelEstimates.Apply(function, Array.ConvertAll(arguments, ToEstimate));
        if (!estimate.IsKnown)
            return ComplexBall.Unknown;

        var error = FromDouble(estimate.Error);
        var imaginary = estimate.IsReal ? 0 : FromDouble(estimate.Value.Imaginary).Widened(error);
        return new ComplexBall(FromDouble(estimate.Value.Real).Widened(error), imaginary);
    }

    private void NoteSize(Expr part)
    {
        // A size that cannot be told may be too small for any ball.
        if (!Of(part).IsKnown)
            SmallestBits = int.MinValue;
    }

    private static Estimate ToEstimate(ComplexBall value) => value.ErrorBits < value.UpperBits - 53
        ? new Estimate(value.ToComplex(), value.Real.Radius.IsZero ? 0 : Estimate.Rounding * value.ToComplex().Magnitude)
        : Estimate.Unknown;

    private Ball FromDouble(double value)
    {
        MetDouble = true;
        var ball = Ball.From(Decimals.FromDouble(value), _precision);
        return ball.Widened(ball.Scaled(-KernelBits));
    }
}
