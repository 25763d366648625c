using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Algebra.Parsing;

/// <summary>The state of one parse, shared by the parsers of math, text, commands and tables.</summary>
internal sealed class ParseContext
{
    private List<string>? _packages;
    private int _depth = -1;

    public ParseContext(string source, SyntaxSettings settings)
    {
        Settings = settings;
        Tokens = new TokenStream(source, settings, Log);
        Macros = new MacroExpander(this);
        Math = new MathModeParser(this);
        Commands = new CommandParser(this);
    }

    public SyntaxSettings Settings { get; }

    public SyntaxLog Log { get; } = new();

    public TokenStream Tokens { get; }

    public MacroExpander Macros { get; }

    public MathModeParser Math { get; }

    public CommandParser Commands { get; }

    public TextModeParser Text => field ??= new(this);

    public TemplateParser Templates => field ??= new(this);

    /// <summary>The colours of <c>\definecolor</c>.</summary>
    public Dictionary<string, TexColor> Colors => field ??= new(StringComparer.Ordinal);

    /// <summary>The items of all the rows, and the arguments of all the commands, that are still being parsed.</summary>
    public List<SyntaxNode> Nodes { get; } = new(16);

    public Awaited Awaited { get; set; }

    /// <summary>The tag of the formula, or inside a numbered environment that of the row.</summary>
    public TagNode? Tag { get; set; }

    /// <summary>Whether the row has had a <c>\notag</c>.</summary>
    public bool IsUnnumbered { get; set; }

    /// <summary>The innermost table that is being parsed.</summary>
    public TableParser? Table { get; set; }

    public bool HasErrorNode { get; private set; }

    /// <summary>False while the inside of a command that is written as itself is parsed.</summary>
    public bool CollectsPackages { get; set; } = true;

    public IReadOnlyList<string> Packages => _packages ?? (IReadOnlyList<string>)[];

    public void Require(string? package)
    {
        if (package is not null && CollectsPackages && !(_packages ??= []).Contains(package))
            _packages.Add(package);
    }

    /// <summary>Checks that recursion may go on. A level of nesting must then be left with <see cref="Ascend"/>.</summary>
    public bool TryDescend(SourceSpan span, bool isLevel = true)
    {
        if (isLevel && _depth >= Settings.Limits.MaxNesting)
            Log.StopAtLimit("levels of nesting", Settings.Limits.MaxNesting, nameof(Limits.MaxNesting), span);
        else if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
            Log.Stop("The formula's nesting is too deep for the stack of this thread.", span);
        else if (isLevel && !Log.IsStopped)
            _depth++;
        return !Log.IsStopped;
    }

    public void Ascend() => _depth--;

    /// <summary>Adds items to the row, in the current mode, up to a token that ends them.</summary>
    public void ParseItems(Awaited awaited)
    {
        var outer = Awaited;
        Awaited = awaited;
        if (Tokens.InText)
            Text.ParseItems();
        else
            Math.ParseItems();
        Awaited = outer;
    }

    /// <summary>Like <see cref="ParseItems"/>, but the definitions among the items last no longer than they do.</summary>
    public void ParseScope(Awaited awaited)
    {
        var definitions = Macros.Table.GroupMark;
        ParseItems(awaited);
        Macros.Table.EndGroup(definitions);
    }

    /// <summary>Parses an unbraced row, in the current mode, up to a token that ends it.</summary>
    public RowNode ParseRow(Awaited awaited)
    {
        var mark = Nodes.Count;
        ParseScope(awaited);
        return PopRow(mark);
    }

    /// <summary>Parses the group in braces that is next, in the current mode.</summary>
    public RowNode ParseGroup()
    {
        var (open, mark) = (Tokens.Take().Span, Nodes.Count);
        ParseScope(Awaited.Inside(Closers.Brace));
        Close(Tokens.Peek().Kind == TexTokenKind.EndGroup, "{", "}", open);
        return new RowNode(open.Cover(Tokens.Last), PopItems(mark), isBraced: true);
    }

    /// <summary>Takes the closer if it is next. If not, reports the opener and adds a missing part to the row.</summary>
    public void Close(bool isNext, string open, string close, SourceSpan openSpan)
    {
        if (isNext)
        {
            Tokens.Skip();
            return;
        }

        Log.Unclosed(open, close, openSpan);
        Nodes.Add(Missing());
    }

    /// <summary>Adds a node to the row being parsed, or the items of an unbraced row.</summary>
    public void Add(SyntaxNode node)
    {
        if (node is RowNode { IsBraced: false } row)
            Nodes.AddRange(row.Items.AsSpan());
        else
            Nodes.Add(node);
    }

    public ImmutableArray<SyntaxNode> PopItems(int mark)
    {
        var items = ImmutableArray.Create<SyntaxNode>(CollectionsMarshal.AsSpan(Nodes)[mark..]);
        CollectionsMarshal.SetCount(Nodes, mark);
        return items;
    }

    public RowNode PopRow(int mark)
    {
        var items = PopItems(mark);
        return new RowNode(items.IsEmpty ? new SourceSpan(Tokens.Last.End, 0) : items[0].Span.Cover(items[^1].Span), items);
    }

    /// <summary>The node for a part that should have come next.</summary>
    public ErrorNode Missing() => Invalid(new SourceSpan(Tokens.Last.End, 0), "");

    /// <summary>The node for something that has been reported.</summary>
    public ErrorNode Invalid(SourceSpan span, string text)
    {
        HasErrorNode = true;
        return new ErrorNode(span, text);
    }

    /// <summary>Reports a token that has been taken, and gives the node for it.</summary>
    public ErrorNode Refuse(string code, string message, in TexToken token)
    {
        Log.Error(code, message, token.Span);
        return Invalid(token.Span, token.ToString());
    }
}
