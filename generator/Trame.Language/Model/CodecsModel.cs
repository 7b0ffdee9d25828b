namespace Trame.Language.Model;

/// <summary>The types of one spec. It holds no source position, so moving or commenting lines does not change it.</summary>
internal sealed record CodecsModel(SpecId Spec, string Fill, Seq<EnumModel> Enums, Seq<TypeModel> Types);
