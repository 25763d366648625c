using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Expressions;

/// <summary>
/// The six circular or the six hyperbolic functions. Their identities differ only by the sign in cos² + sign·sin² = 1.
/// </summary>
internal sealed record AngleFamily(
    FunctionDefinition Sin, FunctionDefinition Cos, FunctionDefinition Tan,
    FunctionDefinition Cot, FunctionDefinition Sec, FunctionDefinition Csc, int Sign)
{
    public static AngleFamily Circular { get; } =
        new(Functions.Sin, Functions.Cos, Functions.Tan, Functions.Cot, Functions.Sec, Functions.Csc, 1);

    public static AngleFamily Hyperbolic { get; } =
        new(Functions.Sinh, Functions.Cosh, Functions.Tanh, Functions.Coth, Functions.Sech, Functions.Csch, -1);

    /// <summary>The family of the function that is called, or null.</summary>
    public static AngleFamily? FamilyOf(Expr expr) =>
        Circular.PowersIn(expr) is not null ? Circular : Hyperbolic.PowersIn(expr) is not null ? Hyperbolic : null;

    /// <summary>A call as a power of the sine times a power of the cosine, or null if it is not of this family.</summary>
    public (int Sine, int Cosine)? PowersIn(Expr expr) =>
        expr is not Call call ? null
        : call.Is(Sin) ? (1, 0)
        : call.Is(Cos) ? (0, 1)
        : call.Is(Tan) ? (1, -1)
        : call.Is(Cot) ? (-1, 1)
        : call.Is(Sec) ? (0, -1)
        : call.Is(Csc) ? (-1, 0)
        : null;

    /// <summary>A product of powers of the sine and the cosine, in the functions that need no negative exponent.</summary>
    public Expr Write(Expr angle, int sine, int cosine)
    {
        var tangent = sine > 0 && cosine < 0 ? Math.Min(sine, -cosine) : sine < 0 && cosine > 0 ? -Math.Min(-sine, cosine) : 0;
        return Multiply(Either(Tan, Cot, tangent), Either(Sin, Csc, sine - tangent), Either(Cos, Sec, cosine + tangent));

        Expr Either(FunctionDefinition function, FunctionDefinition reciprocal, int exponent) =>
            exponent == 0 ? One : Pow((exponent > 0 ? function : reciprocal).Of(angle), Math.Abs(exponent));
    }
}
