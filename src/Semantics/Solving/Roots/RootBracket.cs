using System.Numerics;
using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Enclosures;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Solving;

/// <summary>
/// One real root, as its equation and an interval on which the function is continuous, has no other root and changes its sign.
/// The interval is narrowed on demand, so the root has as many digits as are asked for.
/// </summary>
internal sealed class RootBracket
{
    private const int ShownBits = 64, LeastBits = 36, GuardBits = 64, MaxGuardBits = 4096, LeastGain = 3, MaxRounds = 400;

    private readonly Expr _function;
    private readonly Symbol _variable;
    private readonly int _signBelow;

    // Results are shared between threads, so the interval is only ever replaced as a whole.
    private Ends _ends;

    private RootBracket(Expr function, Symbol variable, int signBelow, Ends ends) =>
        (_function, _variable, _signBelow, _ends) = (function, variable, signBelow, ends);

    /// <summary>The root between two numbers on one side of zero, or null if its digits cannot be had.</summary>
    public static Approximation? Between(
        Expr function, Symbol variable, Rational lower, Rational upper, int signBelow, AlgebraContext context)
    {
        var bracket = new RootBracket(function, variable, signBelow, new Ends(lower, upper));
        bracket.Bisect(context);
        var root = bracket.Refine(ShownBits, context);
        var (value, ends) = (root.ToDouble(), bracket._ends);
        if (!double.IsNormal(value) || ends.RightBits < LeastBits)
            return null;

        var estimator = bracket.EstimatorAt(ends.Lower, ShownBits, context);
        estimator.Of(function);
        var error = (ends.Upper - ends.Lower).ToDouble() + Estimate.Rounding * Math.Abs(value);
        return new Approximation(value, error, estimator.MetDouble ? null : bracket.Refine);
    }

    /// <summary>Halves the run of doubles between the ends while they show the sign, which suits a root of any size.</summary>
    private void Bisect(AlgebraContext context)
    {
        var encloser = new Encloser(_variable, context);
        var side = _ends.Upper.Sign > 0 ? 1 : -1;
        var (first, last) = (PlaceOf(_ends.Lower), PlaceOf(_ends.Upper));
        var (low, high) = (first, last);
        while (Math.Abs(high - low) > 4)
        {
            context.StepThrough(_function);
            var middle = low + (high - low) / 2;
            var sign = encloser.Of(_function, Enclosure.Around(At(middle), At(middle))).StrictSign;
            if (sign == 0)
                break;
            if (sign == _signBelow)
                low = middle;
            else
                high = middle;
        }

        _ends = new Ends(
            low == first ? _ends.Lower : Decimals.FromDouble(At(low)),
            high == last ? _ends.Upper : Decimals.FromDouble(At(high)));

        static long PlaceOf(Rational end) => BitConverter.DoubleToInt64Bits(Math.Abs(end.ToDouble()));

        double At(long place) => side * BitConverter.Int64BitsToDouble(place);
    }

    /// <summary>
    /// Abbott's quadratic refinement. The interval is cut into 2^gain cells, and the secant picks three of them. Each time the
    /// root proves to be there, the gain doubles.
    /// </summary>
    private Ball Refine(int bits, Budget? budget)
    {
        var ends = _ends;
        var (gain, guard) = ((int)Math.Max(LeastGain, ends.RightBits / 2), GuardBits);
        for (var round = 0; round < MaxRounds && ends.RightBits < bits && guard <= MaxGuardBits; round++)
        {
            budget?.Step();
            var known = (int)Math.Max(0, ends.RightBits);
            gain = Math.Clamp(gain, LeastGain, bits - known + LeastGain + 1);
            if (Narrowed(ends, gain, known + gain + guard, budget as AlgebraContext) is not var (narrowed, isHit))
            {
                guard *= 2;
                gain /= 2;
                continue;
            }

            ends = narrowed;
            gain = isHit ? 2 * gain : gain / 2;
        }

        _ends = ends;
        var precision = bits + GuardBits;
        return Ball.From((ends.Lower + ends.Upper) / 2, precision).Widened(Ball.From((ends.Upper - ends.Lower) / 2, precision));
    }

    /// <summary>Null where the precision does not show the signs.</summary>
    private (Ends Ends, bool IsHit)? Narrowed(Ends ends, int gain, int precision, AlgebraContext? context)
    {
        var (atLower, atUpper) = (ValueAt(ends.Lower), ValueAt(ends.Upper));
        var cells = BigInteger.One << gain;
        var share = atLower / (atLower - atUpper);
        var cell = BigInteger.Clamp(share.Center.Scaled(gain).Floor() ?? cells / 2, 0, cells - 1);
        var width = (ends.Upper - ends.Lower) / cells;
        var (left, right) = (ends.Lower + width * (cell - 1), ends.Lower + width * (cell + 2));
        var leftSign = left <= ends.Lower ? _signBelow : ValueAt(left).CertainSign;
        var rightSign = right >= ends.Upper ? -_signBelow : ValueAt(right).CertainSign;
        if (leftSign == -_signBelow)
            return (ends with { Upper = left }, false);
        if (rightSign == _signBelow)
            return (ends with { Lower = right }, false);

        var lower = leftSign == 0 || left <= ends.Lower ? ends.Lower : left;
        var upper = rightSign == 0 || right >= ends.Upper ? ends.Upper : right;
        var narrowed = new Ends(lower, upper);
        return narrowed == ends ? null : (narrowed, leftSign != 0 && rightSign != 0);

        Ball ValueAt(Rational point) =>
            EstimatorAt(point, precision, context).Of(_function) is { IsReal: true } value ? value.Real : Ball.Unknown;
    }

    private PreciseEstimator EstimatorAt(Rational point, int precision, AlgebraContext? context) =>
        new(precision, context, new Dictionary<Symbol, Expr> { [_variable] = Canonical.Num(point) });

    private sealed record Ends(Rational Lower, Rational Upper)
    {
        /// <summary>How many leading bits the ends share, or a few less.</summary>
        public long RightBits => ((Lower + Upper) / (Upper - Lower)).Abs().Floor().GetBitLength() - 2;
    }
}
