namespace Algebra.Parsing;

/// <summary>TeX's own ways to define a macro and to steer expansion: <c>\def</c>, <c>\let</c>, <c>\expandafter</c>.</summary>
internal static class TexDefinitions
{
    // Each token of an argument is compared with the delimiter, so a long one would cost quadratic time.
    private const int MaxDelimiterLength = 64;

    public static CommandSpec[] Declare() =>
    [
        Definition(@"\def"),
        Definition(@"\gdef"),
        Definition(@"\edef"),
        Definition(@"\xdef"),
        Definition(@"\let"),
        Definition(@"\futurelet"),
        Definition(@"\global"),
        Definition(@"\long"),
        CommandSpec.Expandable(@"\expandafter", ExpandAfter),
        CommandSpec.Expandable(@"\relax", (_, _) => { }),
        CommandSpec.Expandable(@"\noexpand", (_, _) => { }),
        CommandSpec.Expandable(@"\TextOrMath", (context, call) => Choose(context, call, () => context.Tokens.InText)),
        CommandSpec.Expandable(@"\@firstoftwo", (context, call) => Choose(context, call, () => true)),
        CommandSpec.Expandable(@"\@secondoftwo", (context, call) => Choose(context, call, () => false)),
        CommandSpec.Expandable(@"\@ifstar", (context, call) => Choose(context, call, () => TakeStar(context.Tokens))),
        CommandSpec.Expandable(@"\@ifnextchar", IfNextCharacter),
    ];

    public static bool TakeStar(TokenStream tokens) => tokens.PeekPastSpaces().Is('*') && tokens.TryTake('*');

    /// <summary>Reads the name that a definition is for. It is null after an error.</summary>
    public static TexToken? ReadName(ParseContext context, in TexToken call)
    {
        var written = new MacroArguments(context, call).ReadOne();
        written.RemoveAll(token => token.Kind == TexTokenKind.Space);
        if (written is [{ Kind: TexTokenKind.Command } name])
            return name;

        if (written is not [{ Kind: TexTokenKind.Invalid }])
            Refuse(context, $@"{call} must be followed by the name of one command, such as \half.", call.Span);
        return null;
    }

    /// <summary>Reads a macro's body, and checks that it uses no argument that the macro lacks.</summary>
    public static TexToken[] ReadBody(ParseContext context, in TexToken call, int parameterCount)
    {
        var body = new MacroArguments(context, call).ReadOne();
        for (var i = 0; i < body.Count; i++)
        {
            // {#123} is a colour where there is no such argument.
            if (body[i].ParameterNumber > parameterCount && !(i >= 2 && body[i - 2].Text.EndsWith("color")))
            {
                Refuse(context, $"The definition uses {body[i]}, but declares {parameterCount} argument(s).", body[i].Span);
                body[i] = body[i] with { Kind = TexTokenKind.Invalid };
            }
        }

        return [.. body];
    }

    public static void Refuse(ParseContext context, string message, SourceSpan span) =>
        context.Log.Error(SyntaxCodes.InvalidDefinition, message, span);

    private static CommandSpec Definition(string name) => CommandSpec.Expandable(name, Assign);

    private static void Assign(ParseContext context, TexToken call)
    {
        var isGlobal = false;
        var name = call.Command!.Name;
        while (name is @"\global" or @"\long")
        {
            isGlobal |= name == @"\global";
            name = context.Tokens.PeekPastSpaces().ToString();
            if (name is not (@"\global" or @"\long" or @"\def" or @"\gdef" or @"\edef" or @"\xdef" or @"\let" or @"\futurelet"))
            {
                Refuse(context, $@"{call} must be followed by a definition, such as \def or \let.", call.Span);
                return;
            }

            call = context.Tokens.Take();
        }

        if (ReadName(context, call) is not { } defined)
            return;

        var macro = name switch
        {
            @"\let" => ReadLet(context, call),
            @"\futurelet" => ReadFutureLet(context),
            _ => ReadDef(context, call, expands: name is @"\edef" or @"\xdef"),
        };
        context.Macros.Table.Define(defined.ToString(), macro with { IsGlobal = isGlobal || name is @"\gdef" or @"\xdef" });
    }

    private static Macro ReadDef(ParseContext context, in TexToken call, bool expands)
    {
        var tokens = context.Tokens;
        List<List<TexToken>> delimiters = [[]];
        while (tokens.Peek().Kind is not (TexTokenKind.BeginGroup or TexTokenKind.EndGroup or TexTokenKind.End))
        {
            tokens.SplitNumber();
            var token = tokens.Take();
            if (token.ParameterNumber == delimiters.Count)
                delimiters.Add([]);
            else if (token.Kind == TexTokenKind.Parameter)
                Refuse(context, $"Parameters are numbered in order, so #{delimiters.Count} must come here.", token.Span);
            else if (delimiters[^1].Count == MaxDelimiterLength)
                Refuse(context, $"A parameter's delimiter has at most {MaxDelimiterLength} tokens.", token.Span);
            else
                delimiters[^1].Add(token);
        }

        var body = ReadBody(context, call, delimiters.Count - 1);
        if (expands)
            body = [.. context.Macros.ExpandFully([.. body])];
        return new Macro(body, delimiters.Count - 1) { Delimiters = delimiters };
    }

    private static Macro ReadLet(ParseContext context, in TexToken call)
    {
        var tokens = context.Tokens;
        if (tokens.PeekPastSpaces().Is('='))
            tokens.Skip();
        if (tokens.PeekPastSpaces().Kind == TexTokenKind.End)
            context.Log.MissingArgument(call);
        tokens.SplitNumber();
        return MeaningOf(context, tokens.Take());
    }

    private static Macro ReadFutureLet(ParseContext context)
    {
        var first = TakeOne(context.Tokens);
        context.Tokens.SplitNumber();
        var meaning = MeaningOf(context, context.Tokens.Peek());
        context.Tokens.PutBack(first);
        return meaning;
    }

    // The command is looked up now, so that redefining its name later does not change the copy.
    private static Macro MeaningOf(ParseContext context, TexToken token) => token.Kind switch
    {
        TexTokenKind.End => new Macro([], 0),
        TexTokenKind.Command =>
            context.Macros.Table.Find(token.Text) ?? new Macro([token with { Command = context.Macros.FindCommand(token) }], 0),
        _ => new Macro([token], 0),
    };

    private static void ExpandAfter(ParseContext context, TexToken call)
    {
        var first = TakeOne(context.Tokens);
        context.Macros.TryExpand();
        context.Tokens.PutBack(first);
    }

    private static List<TexToken> TakeOne(TokenStream tokens)
    {
        tokens.SplitNumber();
        return tokens.Peek().Kind == TexTokenKind.End ? [] : [tokens.Take()];
    }

    private static void IfNextCharacter(ParseContext context, TexToken call)
    {
        var wanted = new MacroArguments(context, call).ReadOne();
        Choose(context, call, () => wanted is [var only] && context.Tokens.PeekPastSpaces().Matches(only));
    }

    private static void Choose(ParseContext context, in TexToken call, Func<bool> takesFirst)
    {
        var arguments = new MacroArguments(context, call);
        var (first, second) = (arguments.ReadOne(), arguments.ReadOne());
        context.Tokens.Replay(takesFirst() ? first : second, call.Span);
    }
}
