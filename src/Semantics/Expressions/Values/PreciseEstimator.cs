using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Expressions;

/// <summary>Evaluates a canonical scalar to any precision, with a proven bound on the error.</summary>
internal sealed class PreciseEstimator
{
    // What a numeric method and a user's kernel in doubles are trusted with.
    private const int ApproximationBits = 38, KernelBits = 49;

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

    public ComplexBall Of(Expr expr)
    {
        if (_known.TryGetValue(expr, out var value))
            return value;

        StackGuard.Check();
        _context?.Step();
        value = Compute(expr);
        if (value.IsCertainlyNonZero)
            SmallestBits = Math.Min(SmallestBits, -Math.Abs(value.UpperBits));

        // A long fraction such as 1+10⁻²⁰⁰ may be what is left of a sum with a small part.
        if (expr is Number { Value.BitLength: > LongNumberBits and var bits })
            SmallestBits = Math.Min(SmallestBits, -bits);
        return _known[expr] = value.IsKnown ? value : ComplexBall.Unknown;
    }

    /// <summary>Whether a comparison, or logic on comparisons, holds; null where that stays open.</summary>
    public bool? Holds(Expr condition) => ThreeValuedLogic.Decide(condition, (left, right) => SignOf(Of(left) - Of(right)));

    public static Sign SignOf(ComplexBall value) =>
        value.Imaginary.CertainSign != 0 ? Sign.NonReal
        : value.IsReal && (value.Real.CertainSign != 0 || value.Real.IsExactlyZero) ? Signs.FromInt(value.Real.CertainSign)
        : Sign.Any;

    private ComplexBall Compute(Expr expr) => expr switch
    {
        Number number => Ball.From(number.Value, _precision),
        Approximation { Refine: { } refine } => refine(_precision, _context).WithPrecision(_precision),
        Approximation approximation => FromDouble(approximation.Value, ApproximationBits),
        Constant { Kind: ConstantKind.Pi } => _real.Pi,
        Constant { Kind: ConstantKind.E } => _real.Exp(_real.One),
        Constant { Kind: ConstantKind.ImaginaryUnit } => ComplexBall.I * _real.One,
        Sum => expr.Operands.Aggregate((ComplexBall)0, (total, term) => total + Of(term)),
        Product => expr.Operands.Aggregate((ComplexBall)1, (total, factor) => total * Of(factor)),
        Power power => OfPower(power),
        Call { Primes: 0 } call when call.Function.Accepts(call.Operands.Length) => OfCall(call),
        Piecewise piecewise => ThreeValuedLogic.Choose(piecewise, Holds) is { } chosen ? Of(chosen) : ComplexBall.Unknown,
        _ => ComplexBall.Unknown,
    };

    private ComplexBall OfPower(Power power)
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

    private ComplexBall OfCall(Call call)
    {
        var arguments = call.Operands.Select(Of).ToArray();
        if (!Array.TrueForAll(arguments, argument => argument.IsKnown))
            return ComplexBall.Unknown;
        if (call.Function.IsBuiltIn && OfPrimitive(call.Function.Name, arguments) is { } value)
            return value;

        try
        {
            if (call.Function.Expansion?.Invoke(call.Operands) is { } expansion && expansion != call)
                return Of(expansion);
        }
        catch (LatexAlgebraException exception) when (exception.IsUndefinedValue())
        {
            return ComplexBall.Unknown;
        }

        return OfKernel(call.Function, arguments);
    }

    /// <summary>The functions to which the expansions of all others lead.</summary>
    private ComplexBall? OfPrimitive(string name, ComplexBall[] x) => name switch
    {
        "sin" => _complex.SinCos(x[0]).Sin,
        "cos" => _complex.SinCos(x[0]).Cos,
        "ln" => _complex.Log(x[0]),
        "arcsin" => _complex.Arcsine(x[0]),
        "arccos" when !x[0].IsReal || (x[0].Real - 1).CertainSign != 0 => _complex.Arccosine(x[0]),
        "arctan" => _complex.Arctangent(x[0]),
        "abs" => x[0].Magnitude,
        "sgn" => x[0].IsReal && x[0].Real.IsExactlyZero ? x[0] : x[0] / x[0].Magnitude,
        "Re" => x[0].Real,
        "Im" => x[0].Imaginary,
        "conj" => x[0].Conjugate,
        "arg" => _real.Angle(x[0].Real, x[0].Imaginary),
        _ when !Array.TrueForAll(x, argument => argument.IsReal) => null,
        "atan2" => _real.Angle(x[1].Real, x[0].Real),
        "floor" => x[0].Real.Floor() is { } floor ? Ball.From(floor, _precision) : Ball.Unknown,
        "max" => x.Aggregate((left, right) => (left + right + (left - right).Magnitude) / 2),
        "min" => x.Aggregate((left, right) => (left + right - (left - right).Magnitude) / 2),
        "factorial" => _real.Gamma(x[0].Real + 1),
        "erf" => _real.Erf(x[0].Real),
        _ => null,
    };

    private ComplexBall OfKernel(FunctionDefinition function, ComplexBall[] arguments)
    {
        var estimate = Estimator.OfCall(function, Array.ConvertAll(arguments, ToEstimate));
        if (!estimate.IsKnown)
            return ComplexBall.Unknown;

        var error = FromDouble(estimate.Error, KernelBits);
        var imaginary = estimate.IsReal ? 0 : FromDouble(estimate.Value.Imaginary, KernelBits).Widened(error);
        return new ComplexBall(FromDouble(estimate.Value.Real, KernelBits).Widened(error), imaginary);
    }

    private static Estimate ToEstimate(ComplexBall value) => value.ErrorBits < value.UpperBits - 53
        ? new Estimate(value.ToComplex(), value.Real.Radius.IsZero ? 0 : Estimate.Rounding * value.ToComplex().Magnitude)
        : Estimate.Unknown;

    private Ball FromDouble(double value, int trustedBits)
    {
        MetDouble = true;
        var ball = Ball.From(Decimals.FromDouble(value), _precision);
        return ball.Widened(ball.Scaled(-trustedBits));
    }
}
