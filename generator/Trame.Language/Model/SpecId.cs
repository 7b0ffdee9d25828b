namespace Trame.Language.Model;

/// <summary>Tells a spec from all others, by the path of its main file: several specs may share a package.</summary>
internal sealed record SpecId(string Path);
