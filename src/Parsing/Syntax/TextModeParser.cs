using System.Text;

namespace Algebra.Parsing;

/// <summary>Parses rows in text mode, joining neighbouring characters into runs.</summary>
internal sealed class TextModeParser(ParseContext context)
{
    private readonly TokenStream _tokens = context.Tokens;

    // In a typewriter font, dashes and quotation marks stay as they are typed.
    private bool _isLiteral;

    /// <summary>A piece of text as an atom of math.</summary>
    public static TextNode Wrap(SyntaxNode text, string spelling = @"\text", TextFont font = TextFont.Unchanged) =>
        new(text.Span, spelling, font, text as RowNode ?? new RowNode(text.Span, [text]));

    /// <summary>Adds items to the row until an awaited token is next.</summary>
    public void ParseItems()
    {
        var run = new Run(context.Nodes);
        ParseItems(run);
        run.Flush();
    }

    /// <summary>Parses an argument as text, from either mode: a group, or else one token.</summary>
    public RowNode ParseArgument(in TexToken owner)
    {
        var wasInText = _tokens.InText;
        var wasLiteral = _isLiteral;
        _tokens.InText = true;
        _isLiteral |= owner.Command?.Name == TextCommands.Typewriter;
        var token = context.Macros.PeekPastSpaces();
        _tokens.SplitNumber();
        SyntaxNode argument;
        if (token.Kind == TexTokenKind.BeginGroup)
        {
            argument = context.ParseGroup();
        }
        else if (token.Kind == TexTokenKind.EndGroup || context.Awaited.EndsAt(token))
        {
            context.Log.MissingArgument(owner);
            argument = context.Missing();
        }
        else
        {
            argument = context.Commands.ParseUnbraced();
        }

        (_tokens.InText, _isLiteral) = (wasInText, wasLiteral);
        return argument as RowNode ?? new RowNode(argument.Span, [argument]);
    }

    /// <summary>Parses the token that is next, which is no brace, with all that belongs to it.</summary>
    public SyntaxNode ParseAtom()
    {
        var token = _tokens.Peek();
        return IsPlain(token) ? new TextRunNode(token.Span, TakeCharacters().ToString())
            : MathDelimiters.Opens(token) ? MathDelimiters.ParseInline(context)
            : context.Commands.Parse();
    }

    // TeX refuses ^, _ and & in text. They can only mean themselves there, and people write \text{max_value}.
    private static bool IsPlain(in TexToken token) =>
        token.Kind is TexTokenKind.Character or TexTokenKind.Number or TexTokenKind.Space
            or TexTokenKind.Superscript or TexTokenKind.Subscript or TexTokenKind.Alignment;

    private void ParseItems(Run run)
    {
        if (!context.TryDescend(_tokens.Last))
            return;

        while (context.Macros.Peek() is var token && (token.Kind == TexTokenKind.Dollar || !context.Awaited.EndsAt(token)))
        {
            if (IsPlain(token))
                run.Append(TakeCharacters(), token.Span.Cover(_tokens.Last));
            else if (token.Kind == TexTokenKind.BeginGroup)
                ParseGroup(run);
            else
                run.Add(ParseAtom());
        }

        context.Ascend();
    }

    // Braces in text only bound switches and definitions, so what they hold goes on with the row around them.
    private void ParseGroup(Run run)
    {
        var (open, outer, definitions) = (_tokens.Take().Span, context.Awaited, context.Macros.Table.GroupMark);
        context.Awaited = outer.Inside(Closers.Brace);
        ParseItems(run);
        context.Awaited = outer;
        context.Macros.Table.EndGroup(definitions);

        var isClosed = _tokens.Peek().Kind == TexTokenKind.EndGroup;
        if (!isClosed)
            run.Flush();
        context.Close(isClosed, "{", "}", open);
    }

    private ReadOnlySpan<char> TakeCharacters()
    {
        var token = _tokens.Take();
        return token.Kind == TexTokenKind.Space ? " " : _isLiteral ? token.Text : token.First switch
        {
            '-' when _tokens.TryTake('-') => _tokens.TryTake('-') ? "—" : "–",
            '`' => _tokens.TryTake('`') ? "“" : "‘",
            '\'' => _tokens.TryTake('\'') ? "”" : "’",
            _ => token.Text,
        };
    }

    /// <summary>The characters that have not yet become a node of the row.</summary>
    private sealed class Run(List<SyntaxNode> row)
    {
        private readonly StringBuilder _text = new();
        private SourceSpan _span;

        public void Append(ReadOnlySpan<char> characters, SourceSpan place)
        {
            _span = _text.Length == 0 ? place : _span.Cover(place);
            _text.Append(characters);
        }

        public void Add(SyntaxNode node)
        {
            if (node is TextRunNode run)
            {
                Append(run.Text, run.Span);
            }
            else if (node is RowNode group)
            {
                foreach (var item in group.Items)
                    Add(item);
            }
            else
            {
                Flush();
                row.Add(node);
            }
        }

        public void Flush()
        {
            if (_text.Length > 0)
                row.Add(new TextRunNode(_span, _text.ToString()));
            _text.Clear();
        }
    }
}
