namespace Algebra.Semantics.Diagnostics;

/// <summary>The errors of computing. One thrown without a span gets that of the node being evaluated.</summary>
internal static class AlgebraErrors
{
    public const string DivisionByZeroCode = "division-by-zero";
    public const string UndefinedCode = "undefined";
    public const string ArgumentCountCode = "argument-count";
    public const string MismatchCode = "type-mismatch";
    public const string IncompleteCode = "incomplete";
    public const string NotANumberCode = "not-a-number";
    public const string UnsupportedCode = "unsupported";
    public const string TimeLimitCode = "time-limit";
    public const string SizeLimitCode = "size-limit";
    public const string DepthLimitCode = "depth-limit";

    public static LatexAlgebraException DivisionByZero(SourceSpan span = default) =>
        new(DivisionByZeroCode, "Division by zero.", span);

    /// <summary>The value does not exist in mathematics.</summary>
    public static LatexAlgebraException Undefined(string message, SourceSpan span = default) => new(UndefinedCode, message, span);

    /// <summary>An operand of the wrong kind or shape, such as a set in a sum.</summary>
    public static LatexAlgebraException Mismatch(string message, SourceSpan span = default) => new(MismatchCode, message, span);

    /// <summary>A number was asked for, and the formula is something else.</summary>
    public static LatexAlgebraException NotANumber(string message, SourceSpan span = default) =>
        new(NotANumberCode, message, span);

    /// <summary>The value may exist, but we have no method for it.</summary>
    public static LatexAlgebraException Unsupported(string message, SourceSpan span = default) =>
        new(UnsupportedCode, message, span);

    public static LatexAlgebraException Incomplete(SourceSpan span) =>
        new(IncompleteCode, "This part of the formula is missing or could not be read, so the formula has no value.", span);

    public static LatexAlgebraException TooManyDigits(Limits limits, SourceSpan span = default) => new(
        SizeLimitCode,
        FormattableString.Invariant($"A number would have more than {limits.MaxDigits:N0} digits (Limits.MaxDigits)."), span);

    public static LatexAlgebraException TooManyTerms(Limits limits, SourceSpan span = default) => new(
        SizeLimitCode,
        FormattableString.Invariant($"The result would have more than {limits.MaxTerms:N0} terms (Limits.MaxTerms)."), span);

    public static LatexAlgebraException TooLarge(int maxSize) =>
        new(SizeLimitCode, FormattableString.Invariant($"The formula would have more than {maxSize:N0} parts."));

    public static LatexAlgebraException OutOfTime(Limits limits) => new(
        TimeLimitCode,
        FormattableString.Invariant($"The computation took more than {limits.MaxTime.TotalSeconds} s (Limits.MaxTime)."));

    public static LatexAlgebraException TooDeep(SourceSpan span = default) =>
        new(DepthLimitCode, "The formula, or a definition that calls itself, is nested too deeply.", span);

    /// <summary>Whether the formula has no value here, as opposed to our having run out of budget or of methods.</summary>
    public static bool IsUndefinedValue(this LatexAlgebraException exception) =>
        exception.Error.Code is DivisionByZeroCode or UndefinedCode;

    /// <summary>Whether a budget ran out. Code that tries another method after a failure must let these through.</summary>
    public static bool IsLimit(this LatexAlgebraException exception) =>
        exception.Error.Code is TimeLimitCode or SizeLimitCode or DepthLimitCode;
}
