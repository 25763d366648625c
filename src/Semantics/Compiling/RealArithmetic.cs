using System.Runtime.CompilerServices;

namespace Algebra.Semantics.Compiling;

/// <summary>
/// What compiled formulas call for powers and comparisons. A truth is 1 or 0, and NaN where a side is undefined.
/// </summary>
internal static class RealArithmetic
{
    public static double Square(double x) => x * x;

    public static double Cube(double x) => x * x * x;

    public static double FourthPower(double x) => Square(x * x);

    public static double FifthPower(double x) => Square(x * x) * x;

    public static double SixthPower(double x) => Square(x * x * x);

    /// <summary>Unlike <see cref="Math.Pow"/>, it does not turn NaN into 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Power(double x, double y) => double.IsNaN(x) || double.IsNaN(y) ? double.NaN : Math.Pow(x, y);

    /// <summary>The power for an exponent whose numerator and denominator are both odd.</summary>
    public static double OddPower(double x, double y) => Math.CopySign(Math.Pow(Math.Abs(x), y), x);

    /// <summary>The power for an exponent with an even numerator and an odd denominator.</summary>
    public static double EvenPower(double x, double y) => Math.Pow(Math.Abs(x), y);

    public static double Root(double x, double index) =>
        double.IsOddInteger(index) ? OddPower(x, 1 / index) : Power(x, 1 / index);

    public static double Less(double x, double y) => x < y ? 1 : x >= y ? 0 : double.NaN;

    public static double LessOrEqual(double x, double y) => 1 - Less(y, x);

    public static double Equal(double x, double y) => 1 - NotEqual(x, y);

    public static double NotEqual(double x, double y) => Less(x, y) + Less(y, x);

    public static double And(double x, double y) => x == 0 || y == 0 ? 0 : x * y;

    public static double Or(double x, double y) => 1 - And(1 - x, 1 - y);
}
