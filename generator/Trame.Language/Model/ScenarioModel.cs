namespace Trame.Language.Model;

internal sealed record ScenarioModel(string Name, string Doc, SourceLine Source, Seq<Node> Variables, Seq<Node> Options, Node Body);
