namespace Algebra.Parsing;

/// <summary>Arrows that stretch to their labels.</summary>
internal static class ArrowCommands
{
    public const string Rows = """
        # amsmath
        \xrightarrow = →  \xleftarrow = ←
        # mathtools
        \xleftrightarrow = ↔  \xRightarrow = ⇒  \xLeftarrow = ⇐  \xLeftrightarrow = ⇔  \xhookrightarrow = ↪  \xhookleftarrow = ↩
        \xmapsto = ↦  \xrightharpoonup = ⇀  \xrightharpoondown = ⇁  \xleftharpoonup = ↼  \xleftharpoondown = ↽
        \xrightleftharpoons = ⇌  \xleftrightharpoons = ⇋
        # extpfeil
        \xtwoheadrightarrow = ↠  \xtwoheadleftarrow = ↞  \xlongequal = =  \xtofrom \xrightleftarrows = ⇄
        # mhchem
        \xrightequilibrium = ⇌  \xleftequilibrium = ⇌
        """;

    public static CommandSpec Declare(string name, string arrow) => CommandSpec.Primitive(
        name,
        [ArgumentKind.Optional | ArgumentKind.Math, ArgumentKind.Math],
        call => new ArrowNode(call.Span, name, arrow[0], call.Node(1), call.Optional(0)));
}
