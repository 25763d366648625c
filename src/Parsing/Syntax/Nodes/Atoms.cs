namespace Algebra.Parsing;

/// <summary>TeX's classes of atom, which decide the space between neighbours.</summary>
public enum AtomClass
{
    /// <summary>A letter, a digit or a symbol such as ∞.</summary>
    Ordinary,

    /// <summary>A large operator or a function's name.</summary>
    Operator,

    /// <summary>A binary operation, such as +.</summary>
    Binary,

    /// <summary>A relation, such as =.</summary>
    Relation,

    /// <summary>An opening bracket.</summary>
    Open,

    /// <summary>A closing bracket.</summary>
    Close,

    /// <summary>A comma or a semicolon.</summary>
    Punctuation,

    /// <summary>A formula between <c>\left</c> and <c>\right</c>, or an ellipsis.</summary>
    Inner,
}

/// <summary>Where the scripts of an operator go.</summary>
internal enum LimitPlacement
{
    /// <summary>At the side: <c>\nolimits</c>.</summary>
    Beside,

    /// <summary>Above and below in display style, else at the side: <c>\displaylimits</c>.</summary>
    StackedInDisplay,

    /// <summary>Above and below: <c>\limits</c>.</summary>
    Stacked,
}

/// <summary>A character of math. All its aliases and its pasted form share one instance.</summary>
/// <param name="spelling">The primary spelling: <c>x</c>, <c>-</c>, <c>\leq</c>.</param>
/// <param name="codePoint">What is drawn. A letter is the plain one; <see cref="MathAlphabets"/> gives it its style.</param>
/// <param name="atomClass">Its class. A symbol of class operator is a large operator.</param>
internal sealed class MathSymbol(string spelling, int codePoint, AtomClass atomClass)
{
    public string Spelling { get; } = spelling;

    public int CodePoint { get; } = codePoint;

    public AtomClass Class { get; } = atomClass;

    /// <summary>The integral signs, whose limits stay at the side.</summary>
    public bool IsIntegral => CodePoint is (>= 0x222B and <= 0x2233) or (>= 0x2A0B and <= 0x2A1C);
}

/// <summary>One letter, sign or large operator.</summary>
internal sealed class SymbolNode(SourceSpan span, MathSymbol symbol) : SyntaxNode(span)
{
    public MathSymbol Symbol { get; } = symbol;

    public int CodePoint => Symbol.CodePoint;

    internal override string Spelling => Symbol.Spelling;

    internal override AtomClass Class => Symbol.Class;

    internal override LimitPlacement Limits =>
        Class == AtomClass.Operator && !Symbol.IsIntegral ? LimitPlacement.StackedInDisplay : LimitPlacement.Beside;
}

/// <summary>
/// ASCII digits with at most one decimal mark, which a digit follows: <c>57</c>, <c>2.5</c>, <c>.25</c>, and with a
/// decimal comma <c>2,5</c>. Each of its characters is an ordinary atom, the comma too.
/// </summary>
internal sealed class NumberNode(SourceSpan span, string text, bool followsSpace = false) : SyntaxNode(span)
{
    public string Text { get; } = text;

    /// <summary>Whether white space stood right before it. Unlike a gap between spans, this holds inside macros too.</summary>
    public bool FollowsSpace { get; } = followsSpace;
}

/// <summary>A function's name in upright letters: <c>\sin</c>, <c>\lim</c>, <c>\operatorname{sinc}</c>.</summary>
internal sealed class OperatorNameNode(
    SourceSpan span, string spelling, string name, LimitPlacement limits, SyntaxNode? body = null)
    : CommandNode(span, spelling)
{
    /// <summary>Its letters and digits, without spaces: <c>sin</c>, <c>liminf</c>. Empty if it holds anything else.</summary>
    public string Name { get; } = name;

    /// <summary>What is drawn, in the upright alphabet, when that is more than <see cref="Name"/>: <c>lim\,inf</c>.</summary>
    public SyntaxNode? Body { get; } = body;

    internal override AtomClass Class => AtomClass.Operator;

    internal override LimitPlacement Limits { get; } = limits;
}

/// <summary><c>\mathbin</c>, <c>\mathop</c> and their kin: the body as one atom of another class.</summary>
internal sealed class ClassNode(SourceSpan span, string spelling, AtomClass atomClass, SyntaxNode body)
    : CommandNode(span, spelling)
{
    public SyntaxNode Body { get; } = body;

    internal override AtomClass Class { get; } = atomClass;

    internal override LimitPlacement Limits =>
        Class == AtomClass.Operator ? LimitPlacement.StackedInDisplay : LimitPlacement.Beside;
}

/// <summary><c>\not</c> on something that has no negated character. <c>\not=</c> is simply the symbol ≠.</summary>
internal sealed class NegationNode(SourceSpan span, SyntaxNode body) : CommandNode(span, @"\not")
{
    public SyntaxNode Body { get; } = body;

    internal override AtomClass Class => Body.Class;
}
