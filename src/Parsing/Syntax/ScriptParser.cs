namespace Algebra.Parsing;

/// <summary>Parses the subscript, superscript, primes and <c>\limits</c> that follow a base.</summary>
internal struct ScriptParser(ParseContext context)
{
    private SyntaxNode? _subscript, _superscript;
    private LimitPlacement? _limits;
    private int _primes;

    public static bool StartsScripts(in TexToken token) => token.Kind switch
    {
        TexTokenKind.Superscript or TexTokenKind.Subscript => true,
        TexTokenKind.Character => token.First is '\'' or '°',
        _ => token.Role is CommandRole.Limits or CommandRole.Degree,
    };

    /// <summary>Parses the scripts that are next, and gives them the last item of the row, which starts at the mark.</summary>
    public static void Attach(ParseContext context, int mark)
    {
        var nodes = context.Nodes;
        var nucleus = nodes.Count > mark && nodes[^1] is not (SpaceNode or BreakNode or ScriptsNode) ? nodes[^1] : null;
        if (nucleus is not null)
            nodes.RemoveAt(nodes.Count - 1);
        context.Add(new ScriptParser(context).Parse(nucleus));

        // A script that is left over is a double one. It gets a base that is missing, so the partial tree keeps both.
        if (StartsScripts(context.Tokens.Peek()))
            context.Add(context.Missing());
    }

    private SyntaxNode Parse(SyntaxNode? nucleus)
    {
        var start = nucleus?.Span ?? context.Tokens.Peek().Span;
        while (StartsScripts(context.Math.Peek()) && TryParseOne(nucleus))
        {
        }

        var span = start.Cover(context.Tokens.Last);
        return _subscript is null && _superscript is null && _primes == 0
            ? nucleus ?? new RowNode(span, [])
            : new ScriptsNode(span, nucleus, _subscript, _superscript) { Primes = _primes, WrittenLimits = _limits };
    }

    private bool TryParseOne(SyntaxNode? nucleus)
    {
        var token = context.Tokens.Peek();
        if (token.Role == CommandRole.Limits)
        {
            ParseLimits(nucleus);
            return true;
        }

        var isSubscript = token.Kind == TexTokenKind.Subscript;
        if ((isSubscript ? _subscript : _superscript) is not null)
        {
            var (name, mark) = isSubscript ? ("subscript", '_') : ("superscript", '^');
            context.Log.Error(
                SyntaxCodes.DoubleScript,
                $"Double {name}. Use braces to say which is meant: {{a{mark}b}}{mark}c or a{mark}{{b{mark}c}}.",
                token.Span);
            return false;
        }

        context.Tokens.Skip();
        if (isSubscript)
            _subscript = context.Math.ParseArgument(token);
        else if (token.Kind == TexTokenKind.Superscript)
            _superscript = ParseSuperscript(token);
        else if (token.Is('\''))
            _primes++;
        else
            _superscript = new SymbolNode(token.Span, SymbolTable.For('∘'));
        return true;
    }

    private void ParseLimits(SyntaxNode? nucleus)
    {
        var token = context.Tokens.Take();
        _limits = token.Command!.Name switch
        {
            @"\limits" => LimitPlacement.Stacked,
            @"\nolimits" => LimitPlacement.Beside,
            _ => LimitPlacement.StackedInDisplay,
        };
        if (nucleus is not (ErrorNode or { Class: AtomClass.Operator }))
        {
            context.Log.Error(
                SyntaxCodes.Misplaced, $@"{token} must follow an operator, such as \sum or \mathop{{…}}.", token.Span);
        }
    }

    // People write x^{°}, but the sign is raised already, and is not raised twice.
    private readonly SyntaxNode ParseSuperscript(in TexToken caret) => context.Math.ParseArgument(caret) switch
    {
        SymbolNode { CodePoint: '°' } degree => new SymbolNode(degree.Span, SymbolTable.For('∘')),
        RowNode { Items: [ScriptsNode { Base: null, Subscript: null, Primes: 0 } only] } row
            when only.Superscript is SymbolNode { CodePoint: '∘' } ring => new RowNode(row.Span, [ring], isBraced: true),
        var other => other,
    };
}
