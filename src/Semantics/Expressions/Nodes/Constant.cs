namespace Algebra.Semantics;

/// <summary>The values that have a name of their own.</summary>
public enum ConstantKind
{
    /// <summary>The imaginary unit, i.</summary>
    ImaginaryUnit,

    /// <summary>π.</summary>
    Pi,

    /// <summary>Euler's number, e.</summary>
    E,

    /// <summary>Positive infinity.</summary>
    Infinity,

    /// <summary>A statement that holds.</summary>
    True,

    /// <summary>A statement that does not hold.</summary>
    False,

    /// <summary>The set ℕ.</summary>
    Naturals,

    /// <summary>The set ℤ.</summary>
    Integers,

    /// <summary>The set ℚ.</summary>
    Rationals,

    /// <summary>The set ℝ.</summary>
    Reals,

    /// <summary>The set ℂ.</summary>
    Complexes,

    /// <summary>Dots that stand for items left out. They can be read and written, but have no value.</summary>
    Ellipsis,

    /// <summary>The word "undefined". Evaluating it is an error.</summary>
    Undefined,

    /// <summary>The left side that an answer such as <c>\approx 2.5</c> leaves out.</summary>
    Omitted,
}

/// <summary>A named value such as π, i, ∞ or ℝ.</summary>
/// <param name="kind">Which one it is.</param>
public sealed class Constant(ConstantKind kind) : Expr(0x1C00 + (int)kind, [])
{
    /// <summary>Which one it is.</summary>
    public ConstantKind Kind { get; } = kind;

    /// <summary>The name under which a caller can give e, i or π another value.</summary>
    internal string? VariableName => Kind switch
    {
        ConstantKind.Pi => "pi",
        ConstantKind.E => "e",
        ConstantKind.ImaginaryUnit => "i",
        _ => null,
    };

    internal override string Label => VariableName ?? Kind.ToString();

    internal override int CompareLabels(Expr other) => Kind - ((Constant)other).Kind;

    internal override Expr Rebuild(ImmutableArray<Expr> operands, SourceSpan span) => new Constant(Kind) { Span = span };
}

/// <summary>A part of a half-typed formula that is missing or could not be read. A tree that holds one has no value.</summary>
public sealed class Placeholder : Expr
{
    internal Placeholder() : base(0x1D00, [])
    {
    }

    internal override string Label => "?";

    internal override Expr Rebuild(ImmutableArray<Expr> operands, SourceSpan span) => new Placeholder { Span = span };
}

/// <summary>Words that stand where a value could, such as <c>\text{no solution}</c>.</summary>
/// <param name="content">The words, as plain text.</param>
public sealed class Text(string content) : Expr(StringComparer.Ordinal.GetHashCode(content), [])
{
    /// <summary>The words, as plain text.</summary>
    public string Content { get; } = content;

    internal override string Label => $"\"{Content}\"";

    internal override int CompareLabels(Expr other) => string.CompareOrdinal(Content, ((Text)other).Content);

    internal override Expr Rebuild(ImmutableArray<Expr> operands, SourceSpan span) => new Text(Content) { Span = span };
}
