using Algebra.Semantics;

namespace Algebra.Parsing;

/// <summary>A name and what it stands for.</summary>
/// <param name="Name">The function or variable.</param>
/// <param name="Parameters">The function's parameters. A variable has none.</param>
/// <param name="Body">
/// The right side, as written. A function's calls of itself are calls of a function that is only declared.
/// </param>
internal sealed record Definition(Symbol Name, ImmutableArray<Symbol> Parameters, Expr Body);

/// <summary>Reads <c>f(x,y)=…</c>, <c>f(x):=…</c> and <c>a=3</c>.</summary>
internal static class DefinitionReader
{
    /// <summary>The definition is null if any diagnostic is an error.</summary>
    public static (Definition? Definition, IReadOnlyList<Diagnostic> Diagnostics) Read(
        SyntaxResult syntax, ReaderSettings settings)
    {
        // The head declares the names that decide how the letters of the body are read, so it is read first and alone.
        var head = ExprReader.Read(syntax, settings with { MultiLetterNames = true }, ReadHead);
        if (head.HasErrors)
            return (null, head.Diagnostics);

        var names = head.Tree.Operands.CastArray<Symbol>();
        var (name, parameters) = (names[0], names[1..]);
        var variables = new HashSet<string>(settings.Variables ?? Enumerable.Empty<string>(), StringComparer.Ordinal);
        variables.Remove(name.Name);
        variables.UnionWith((parameters.IsEmpty ? names : parameters).Select(variable => variable.Name));
        var functions = parameters.IsEmpty
            ? settings.Functions
            : settings.Functions.With(FunctionDefinition.Declared(name.Parts));

        var body = ExprReader.Read(syntax, settings with { Variables = variables, Functions = functions }, ReadBody);
        return (body.HasErrors ? null : new Definition(name, parameters, body.Tree), body.Diagnostics);
    }

    /// <summary>Reads the name and the parameters into a sequence.</summary>
    private static Expr ReadHead(ReadContext context)
    {
        var names = new List<Symbol>();
        var isWellFormed = TryAddName(context, names);
        if (isWellFormed && context.Next.Is(LexemeKind.Open, '('))
        {
            do
            {
                context.Skip();
                isWellFormed = TryAddName(context, names);
            }
            while (isWellFormed && context.Next.Kind is LexemeKind.Comma or LexemeKind.Semicolon);
            isWellFormed = isWellFormed && context.Next.Code == ')' && context.TryTake(LexemeKind.Close);
        }

        if (!isWellFormed || !IsEquals(context.Next))
        {
            return context.Error(
                SyntaxCodes.InvalidDefinition,
                "A definition is a name, its parameters if it has any, = and a formula: f(x,y)=x+y or a=3.",
                context.Next.Span);
        }

        var seen = new HashSet<Symbol>();
        return names.Skip(1).FirstOrDefault(parameter => !seen.Add(parameter)) is { } repeated
            ? context.Error(SyntaxCodes.InvalidDefinition, $"The parameter {repeated.Name} is there twice.", repeated.Span)
            : new Collection(CollectionKind.Sequence, [.. names]);
    }

    private static bool TryAddName(ReadContext context, List<Symbol> names)
    {
        var name = NameReader.TryReadName(context);
        if (name is not null)
            names.Add(name);
        return name is not null;
    }

    private static Expr ReadBody(ReadContext context)
    {
        while (context.Next.Kind != LexemeKind.End && !IsEquals(context.Take()))
        {
        }

        return ListReader.ReadFormula(context);
    }

    private static bool IsEquals(in Lexeme sign) =>
        sign.Is(RelationKind.Equal) || sign.Is(RelationKind.DefinedAs) || sign.Is(RelationKind.Identical);
}
