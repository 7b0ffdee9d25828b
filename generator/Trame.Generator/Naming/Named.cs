namespace Trame.Generator.Naming;

/// <summary>A model with its C# names: all that one generated file is emitted from.</summary>
internal sealed record Named<TModel>(TModel Model, CSharpNames Names);
