namespace Algebra.Semantics.Numbers;

/// <summary>An interval of doubles that holds every real value of an expression. Arithmetic on it rounds outwards.</summary>
internal readonly record struct Enclosure(double Lower, double Upper)
{
    // Enough for one operation or one function of the runtime.
    private const double Rounding = 1e-15;

    public static Enclosure Line => new(double.NegativeInfinity, double.PositiveInfinity);

    /// <summary>The expression has no real value there.</summary>
    public static Enclosure Empty => new(double.NaN, double.NaN);

    public bool IsEmpty => !(Lower <= Upper);

    /// <summary>The signs that its values have. An empty one has none.</summary>
    public Sign Signs => IsEmpty
        ? Sign.None
        : (Lower < 0 ? Sign.Negative : Sign.None)
            | (StrictSign == 0 ? Sign.Zero : Sign.None)
            | (Upper > 0 ? Sign.Positive : Sign.None);

    /// <summary>1 or -1 if every value has that sign, and otherwise 0.</summary>
    public int StrictSign => Lower > 0 ? 1 : Upper < 0 ? -1 : 0;

    /// <summary>1 or -1 if every value has that sign or is zero, and otherwise 0.</summary>
    public int WeakSign => Lower >= 0 && Upper > 0 ? 1 : Upper <= 0 && Lower < 0 ? -1 : 0;

    public static Enclosure operator -(Enclosure value) => new(-value.Upper, -value.Lower);

    public static Enclosure operator +(Enclosure left, Enclosure right) =>
        Around(left.Lower + right.Lower, left.Upper + right.Upper);

    public static Enclosure operator *(Enclosure left, Enclosure right)
    {
        if (left.IsEmpty || right.IsEmpty)
            return Empty;

        var (a, b) = (Times(left.Lower, right.Lower), Times(left.Lower, right.Upper));
        var (c, d) = (Times(left.Upper, right.Lower), Times(left.Upper, right.Upper));
        return Around(Math.Min(Math.Min(a, b), Math.Min(c, d)), Math.Max(Math.Max(a, b), Math.Max(c, d)));
    }

    /// <summary>
    /// From two rounded values. A zero among them is exact, as no operation here lets a value underflow to it.
    /// </summary>
    public static Enclosure Around(double first, double second) =>
        new(Down(Math.Min(first, second)), -Down(-Math.Max(first, second)));

    public Enclosure Within(double least, double most) => new(Math.Max(Lower, least), Math.Min(Upper, most));

    public Enclosure Hull(Enclosure other) =>
        IsEmpty ? other : other.IsEmpty ? this : new(Math.Min(Lower, other.Lower), Math.Max(Upper, other.Upper));

    public Enclosure Abs() => Within(0, double.PositiveInfinity).Hull((-this).Within(0, double.PositiveInfinity));

    /// <summary>The image under a function that only rises or only falls.</summary>
    public Enclosure Map(Func<double, double> monotonic) => IsEmpty ? Empty : Around(monotonic(Lower), monotonic(Upper));

    public Enclosure Exp() => Map(static value => Math.Max(Math.Exp(value), double.Epsilon));

    public Enclosure Log() => Upper > 0 ? Within(0, double.PositiveInfinity).Map(Math.Log) : Empty;

    /// <summary>The power of the part that is not negative.</summary>
    public Enclosure Pow(double exponent)
    {
        if (Upper <= 0 && exponent < 0)
            return Empty;

        // The rounding of an exponent such as 1/3 is magnified by the logarithm of the base.
        const double Slack = 1e-13;
        var power = Within(0, double.PositiveInfinity)
            .Map(value => Math.Max(Math.Pow(Math.Abs(value), exponent), value == 0 ? 0 : double.Epsilon));
        return double.IsInteger(2 * exponent) ? power : power * new Enclosure(1 - Slack, 1 + Slack);
    }

    /// <summary>The real values of a rational power, in which an odd root of a negative number is real.</summary>
    public Enclosure Pow(Rational exponent)
    {
        var ofPositive = Pow(exponent.ToDouble());
        var ofNegative = exponent.Denominator.IsEven ? Empty : (-this).Pow(exponent.ToDouble());
        return ofPositive.Hull(exponent.Numerator.IsEven ? ofNegative : -ofNegative);
    }

    /// <summary>The image under the sine or the cosine, which has its maximum at the given angle.</summary>
    public Enclosure Wave(Func<double, double> wave, double peak)
    {
        if (IsEmpty || !(Upper - Lower < 2 * Math.PI))
            return IsEmpty ? Empty : new Enclosure(-1, 1);

        var ends = Around(wave(Lower), wave(Upper));
        return new Enclosure(Meets(peak + Math.PI) ? -1 : ends.Lower, Meets(peak) ? 1 : ends.Upper).Within(-1, 1);
    }

    /// <summary>The angles of the points of a box, above -π and up to π.</summary>
    public static Enclosure Angle(Enclosure x, Enclosure y)
    {
        if (x.IsEmpty || y.IsEmpty)
            return Empty;
        if (x.Lower <= 0 && y.StrictSign == 0)
            return Around(-Math.PI, Math.PI);

        var onLeft = Around(Math.Atan2(y.Lower, x.Lower), Math.Atan2(y.Upper, x.Lower));
        return onLeft.Hull(Around(Math.Atan2(y.Lower, x.Upper), Math.Atan2(y.Upper, x.Upper)));
    }

    /// <summary>With room for a relative error, as that of a kernel which is less exact than the runtime's functions.</summary>
    public Enclosure Widened(double share) => this * new Enclosure(1 - share, 1 + share);

    private static double Down(double value) =>
        value == 0 ? 0 : Math.Min(value * (1 - Math.CopySign(Rounding, value)) - double.Epsilon, double.MaxValue);

    private static double Times(double left, double right) =>
        left == 0 || right == 0 ? 0
        : left * right is not 0 and var product ? product
        : Math.Sign(left) * Math.Sign(right) * double.Epsilon;

    /// <summary>Whether it may hold the angle, up to whole turns.</summary>
    private bool Meets(double angle)
    {
        var margin = 1e-14 * (1 + Math.Abs(Lower));
        return Math.Floor((Upper + margin - angle) / (2 * Math.PI)) >= Math.Ceiling((Lower - margin - angle) / (2 * Math.PI));
    }
}
