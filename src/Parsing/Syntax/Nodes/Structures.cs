namespace Algebra.Parsing;

/// <summary>A base with a subscript, a superscript or primes.</summary>
internal sealed class ScriptsNode(SourceSpan span, SyntaxNode? nucleus, SyntaxNode? subscript, SyntaxNode? superscript)
    : SyntaxNode(span)
{
    /// <summary>The last item before the scripts, as in TeX: in <c>(y+1)^3</c> the bracket. Null if there is none.</summary>
    public SyntaxNode? Base { get; } = nucleus;

    public SyntaxNode? Subscript { get; } = subscript;

    public SyntaxNode? Superscript { get; } = superscript;

    /// <summary>The number of <c>'</c> marks. They are drawn at the start of the superscript.</summary>
    public int Primes { get; init; }

    /// <summary>The <c>\limits</c>, <c>\nolimits</c> or <c>\displaylimits</c> after the base, if any.</summary>
    public LimitPlacement? WrittenLimits { get; init; }

    internal override AtomClass Class { get; } = nucleus?.Class ?? AtomClass.Ordinary;

    /// <summary>Whether the scripts go above and below the base.</summary>
    public bool IsStacked(bool displayStyle) => (WrittenLimits ?? Base?.Limits) switch
    {
        LimitPlacement.Stacked => true,
        LimitPlacement.StackedInDisplay => displayStyle,
        _ => false,
    };
}

/// <summary>Scripts on both sides of a base: <c>\sideset</c>, and <c>\prescript</c>, which has left ones only.</summary>
internal sealed class SideScriptsNode(SourceSpan span, string spelling, SyntaxNode nucleus, ScriptsNode? left, ScriptsNode? right)
    : CommandNode(span, spelling)
{
    public SyntaxNode Base { get; } = nucleus;

    /// <summary>The scripts before the base, flush right. Their own base is null.</summary>
    public ScriptsNode? Left { get; } = left;

    /// <summary>The scripts after the base. Their own base is null.</summary>
    public ScriptsNode? Right { get; } = right;

    internal override AtomClass Class => Spelling == @"\sideset" ? AtomClass.Operator : AtomClass.Ordinary;

    internal override LimitPlacement Limits =>
        Class == AtomClass.Operator ? LimitPlacement.StackedInDisplay : LimitPlacement.Beside;
}

/// <summary>All that a generalised fraction has beside its two parts.</summary>
/// <param name="Spelling">
/// <c>\frac</c>, <c>\dfrac</c>, <c>\tfrac</c>, <c>\cfrac</c>, <c>\binom</c>, <c>\dbinom</c>, <c>\tbinom</c> or
/// <c>\genfrac</c>. An infix command has the spelling of its prefix equal: <c>\over</c> is <c>\frac</c>, <c>\choose</c> is
/// <c>\binom</c>, and the others are <c>\genfrac</c>.
/// </param>
/// <param name="Style">The style that it forces, if any.</param>
/// <param name="Thickness">The bar's thickness, or null for the font's.</param>
/// <param name="Open">The delimiter on the left, if any.</param>
/// <param name="Close">The delimiter on the right, if any.</param>
/// <param name="NumeratorAlignment">What <c>\cfrac[l]</c> and <c>\cfrac[r]</c> set.</param>
internal sealed record FractionShape(
    string Spelling,
    MathStyle? Style = null,
    TexLength? Thickness = null,
    MathSymbol? Open = null,
    MathSymbol? Close = null,
    ColumnAlignment NumeratorAlignment = ColumnAlignment.Center)
{
    public bool HasBar => Thickness is not { Value: 0 };

    /// <summary>Whether it is <c>\cfrac</c>, whose parts are in display style and have a strut.</summary>
    public bool IsContinued => Spelling == @"\cfrac";
}

/// <summary>A fraction, a binomial, or any other two parts above each other.</summary>
internal sealed class FractionNode(SourceSpan span, FractionShape shape, SyntaxNode numerator, SyntaxNode denominator)
    : SyntaxNode(span)
{
    public FractionShape Shape { get; } = shape;

    public SyntaxNode Numerator { get; } = numerator;

    public SyntaxNode Denominator { get; } = denominator;

    internal override string Spelling => Shape.Spelling;
}

/// <summary><c>\sqrt[index]{body}</c>.</summary>
internal sealed class RadicalNode(SourceSpan span, SyntaxNode body, SyntaxNode? index) : SyntaxNode(span)
{
    public SyntaxNode Body { get; } = body;

    public SyntaxNode? Index { get; } = index;

    internal override string Spelling => @"\sqrt";
}

/// <summary><c>\left … \right</c>. A null delimiter is <c>.</c>, and <c>&lt;</c> has become <c>\langle</c>.</summary>
internal sealed class DelimitedNode(SourceSpan span, MathSymbol? open, RowNode body, MathSymbol? close, bool isTight = false)
    : SyntaxNode(span)
{
    public MathSymbol? Open { get; } = open;

    /// <summary>What is between the delimiters. Only here can a <see cref="MiddleNode"/> be an item.</summary>
    public RowNode Body { get; } = body;

    public MathSymbol? Close { get; } = close;

    /// <summary>Whether it is <c>\mleft … \mright</c>, which is spaced like plain brackets.</summary>
    public bool IsTight { get; } = isTight;

    internal override string Spelling => IsTight ? @"\mleft" : @"\left";

    internal override AtomClass Class => IsTight ? AtomClass.Ordinary : AtomClass.Inner;
}

/// <summary><c>\middle|</c>, as tall as the delimiters around it.</summary>
internal sealed class MiddleNode(SourceSpan span, MathSymbol? delimiter) : CommandNode(span, @"\middle")
{
    public MathSymbol? Delimiter { get; } = delimiter;
}

/// <summary><c>\big(</c>, <c>\Biggr]</c> and their kin.</summary>
internal sealed class SizedDelimiterNode(SourceSpan span, string spelling, MathSymbol? delimiter, int size, AtomClass atomClass)
    : CommandNode(span, spelling)
{
    public MathSymbol? Delimiter { get; } = delimiter;

    /// <summary>From 1 for <c>\big</c> to 4 for <c>\Bigg</c>.</summary>
    public int Size { get; } = size;

    internal override AtomClass Class { get; } = atomClass;
}

/// <summary>How the mark of an <see cref="AccentNode"/> is drawn.</summary>
internal enum AccentKind
{
    /// <summary>One size: <c>\hat</c>, <c>\vec</c>.</summary>
    Fixed,

    /// <summary>As wide as the body: <c>\widehat</c>, <c>\overrightarrow</c>.</summary>
    Wide,

    /// <summary>A rule: <c>\overline</c>, <c>\underline</c>.</summary>
    Line,

    /// <summary>A rule with a tick at each end: <c>\overlinesegment</c>.</summary>
    Segment,

    /// <summary>As wide as the body, with scripts stacked on it: <c>\overbrace</c>, <c>\underbracket</c>.</summary>
    Brace,
}

/// <summary>A mark above or below a formula.</summary>
/// <param name="Spelling">The command's primary spelling.</param>
/// <param name="CodePoint">The character that an OpenType math font has for it: mostly a combining mark.</param>
/// <param name="Kind">How it is drawn.</param>
/// <param name="IsBelow">Whether it goes under the body.</param>
internal sealed record Accent(string Spelling, int CodePoint, AccentKind Kind, bool IsBelow);

/// <summary>An accent, line, arrow or brace above or below its body.</summary>
internal sealed class AccentNode(SourceSpan span, Accent accent, SyntaxNode body) : SyntaxNode(span)
{
    public Accent Accent { get; } = accent;

    public SyntaxNode Body { get; } = body;

    internal override string Spelling => Accent.Spelling;

    internal override AtomClass Class => Accent.Kind == AccentKind.Brace ? AtomClass.Operator : AtomClass.Ordinary;

    internal override LimitPlacement Limits => Accent.Kind == AccentKind.Brace ? LimitPlacement.Stacked : LimitPlacement.Beside;
}

/// <summary><c>\overset</c>, <c>\underset</c>, <c>\overunderset</c> and <c>\stackrel</c>: limits on any base.</summary>
internal sealed class StackNode(SourceSpan span, string spelling, SyntaxNode nucleus, SyntaxNode? over, SyntaxNode? under)
    : CommandNode(span, spelling)
{
    public SyntaxNode Base { get; } = nucleus;

    public SyntaxNode? Over { get; } = over;

    public SyntaxNode? Under { get; } = under;

    internal override AtomClass Class { get; } = spelling == @"\stackrel" ? AtomClass.Relation : ClassOf(nucleus);

    // As in amsmath, a binary operation or a relation stays one, and all else is ordinary.
    private static AtomClass ClassOf(SyntaxNode nucleus) =>
        (nucleus is RowNode { Items: [var only] } ? only : nucleus).Class
            is var inner and (AtomClass.Binary or AtomClass.Relation)
            ? inner
            : AtomClass.Ordinary;
}

/// <summary>An arrow that stretches to its labels: <c>\xrightarrow[under]{over}</c>.</summary>
internal sealed class ArrowNode(SourceSpan span, string spelling, int codePoint, SyntaxNode over, SyntaxNode? under)
    : CommandNode(span, spelling)
{
    /// <summary>The arrow at its natural length, such as U+2192.</summary>
    public int CodePoint { get; } = codePoint;

    public SyntaxNode Over { get; } = over;

    public SyntaxNode? Under { get; } = under;

    internal override AtomClass Class => AtomClass.Relation;
}

/// <summary><c>\mathchoice</c>: a formula for each style.</summary>
internal sealed class ChoiceNode(SourceSpan span, ImmutableArray<SyntaxNode> choices) : CommandNode(span, @"\mathchoice")
{
    /// <summary>The four formulas, in the order of <see cref="MathStyle"/>. The one chosen joins the surrounding row.</summary>
    public ImmutableArray<SyntaxNode> Choices { get; } = choices;
}
