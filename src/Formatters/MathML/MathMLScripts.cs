using Algebra.Parsing;

namespace Algebra.Formatters;

/// <summary>Scripts beside, above, below and before a base.</summary>
internal static class MathMLScripts
{
    private const string Primes = "′″‴⁗";

    public static void Write(MathMLWriter writer, ScriptsNode node, MathMLContext context)
    {
        Begin(writer, node, context);
        writer.Write(node.Base, context);
        End(writer, node, context);
    }

    /// <summary>Writes what comes before the base. A row puts a whole bracket between this and <see cref="End"/>.</summary>
    public static void Begin(MathMLWriter writer, ScriptsNode node, MathMLContext context) =>
        writer.Xml.Open(ElementOf(node, context));

    public static void End(MathMLWriter writer, ScriptsNode node, MathMLContext context)
    {
        if (node.Subscript is not null)
            writer.Write(node.Subscript, context.InScript);
        if (HasUpper(node))
            WriteUpper(writer, node, context.InScript);
        writer.Xml.Close(ElementOf(node, context));
    }

    public static void Stack(MathMLWriter writer, StackNode node, MathMLContext context)
    {
        var element = LimitsElement(node.Under is not null, node.Over is not null);
        writer.Xml.Open(element);
        writer.Write(node.Base, context);
        if (node.Under is not null)
            writer.Write(node.Under, context.InScript);
        if (node.Over is not null || node.Under is null)
            writer.Write(node.Over, context.InScript);
        writer.Xml.Close(element);
    }

    public static void BothSides(MathMLWriter writer, SideScriptsNode node, MathMLContext context)
    {
        writer.Write("<mmultiscripts>", node.Base, context, "");
        WritePair(writer, node.Right, context.InScript);
        writer.Xml.Raw("<mprescripts></mprescripts>");
        WritePair(writer, node.Left, context.InScript);
        writer.Xml.Raw("</mmultiscripts>");
    }

    public static string LimitsElement(bool hasLower, bool hasUpper) => !hasLower ? "mover" : hasUpper ? "munderover" : "munder";

    private static bool HasUpper(ScriptsNode node) => node.Superscript is not null || node.Primes > 0;

    private static string ElementOf(ScriptsNode node, MathMLContext context) =>
        node.IsStacked(context.IsDisplay) ? LimitsElement(node.Subscript is not null, HasUpper(node))
        : node.Subscript is null ? "msup"
        : HasUpper(node) ? "msubsup"
        : "msub";

    private static void WritePair(MathMLWriter writer, ScriptsNode? scripts, MathMLContext context)
    {
        if (scripts is null)
            return;

        writer.Write(scripts.Subscript, context);
        WriteUpper(writer, scripts, context);
    }

    private static void WriteUpper(MathMLWriter writer, ScriptsNode node, MathMLContext context)
    {
        if (node.Primes == 0)
        {
            writer.Write(node.Superscript, context);
            return;
        }

        var marks = node.Primes <= Primes.Length ? Primes.AsSpan(node.Primes - 1, 1) : new string(Primes[0], node.Primes);
        writer.Xml.Raw(node.Superscript is null ? "<mo>" : "<mrow><mo lspace=\"0\" rspace=\"0\">").Text(marks).Raw("</mo>");
        if (node.Superscript is not null)
            writer.Write("", node.Superscript, context.Inside, "</mrow>");
    }
}
