using Algebra.Parsing;

namespace Algebra.Formatters;

internal enum MathMLItemKind : byte
{
    Atom,
    Space,
    LineBreak,
    ScopeStart,
    ScopeEnd,
}

/// <summary>What stands before the first item of a row.</summary>
internal enum RowStart
{
    Fresh,

    /// <summary>A growing delimiter in the same element.</summary>
    AfterFence,

    /// <summary>The cell on the left in an alignment, so that <c>&amp;+ x</c> is a sum.</summary>
    AfterAtom,
}

/// <summary>An item of a row in which scopes and composite commands have been opened up.</summary>
internal struct MathMLItem(MathMLItemKind kind, SyntaxNode node, MathMLContext context)
{
    public readonly MathMLItemKind Kind = kind;
    public readonly SyntaxNode Node = node;
    public MathMLContext Context = context;

    /// <summary>The class in this row: a sign with nothing before it is ordinary, and a bar opens or closes.</summary>
    public AtomClass Class = node.Class;

    /// <summary>How many items further on the other bracket of its pair is: negative for the closing one, 0 for none.</summary>
    public int PartnerDistance;

    /// <summary>The space around it, in mu, where it has no operator to carry that.</summary>
    public OperatorSpace Padding;

    public bool AppliesFunction;

    /// <summary>What is left of a node without its scripts and its wrappers. MathML spaces the node by this.</summary>
    public static SyntaxNode CoreOf(SyntaxNode node)
    {
        while (InnerOf(node) is { } inner)
            node = inner;
        return node;
    }

    private static SyntaxNode? InnerOf(SyntaxNode node) => node switch
    {
        SymbolNode or NumberNode => null,
        RowNode { Items: [var only] } => only,
        ScriptsNode scripts => scripts.Base,
        StackNode stack => stack.Base,
        SideScriptsNode sides => sides.Base,
        ClassNode atom => atom.Body,
        NegationNode negation => negation.Body,
        FontNode { IsSwitch: false } font => font.Body,
        _ => null,
    };
}
