using Trame.Language.Model;

namespace Trame.Generator.Emit.Codecs;

/// <summary>
/// Writes the <c>Accept</c> method of a codec, which valid bytes go through. It may turn down any bytes, since <c>Read</c> then
/// has the last word. What it accepts, <c>Read</c> would read as the same value.
/// </summary>
internal sealed class QuickReader(CodeWriter code, CodecClass owner)
{
    /// <summary>A longer type gains little, and would double the compiler's work.</summary>
    private const int MostFields = 48;

    /// <summary>The JIT inlines only so much into a small caller. Past that, the primitives of a codec would stay calls.</summary>
    private const int MostItemsInlined = 10;

    private readonly TypeModel _type = owner.Model;
    private readonly QuickFieldReader _fields = new(owner);

    /// <summary>Whether a type has a quick decoder of its own. Any other accepts through its general one.</summary>
    public static bool Serves(TypeModel type) =>
        type.Layout != Layout.Words
        && type.Fields.Count() <= MostFields
        && Enumerable.Range(0, type.Items.Count).All(index => NeverGoesBack(type.Items, index));

    /// <summary>Whether the quick ways of a type are short enough to stand in the method that calls them.</summary>
    public static bool IsShort(TypeModel type) =>
        Serves(type)
        && type.Items.Count <= MostItemsInlined
        && type.Items.All(item => item is not ChecksumItem)
        && type.Fields.All(field => field is { Presence: Presence.Required, Codec: NumberCodec or EnumCodec or FlagCodec or FloatCodec });

    /// <summary>A message is a part of others, and a call would have to copy it. A frame has room for its parts.</summary>
    public static string InliningOf(TypeModel type) => type.Layout != Layout.Frame || IsShort(type) ? Known.Inline : Known.NotInlined;

    public void Write()
    {
        string header =
            $"internal static bool Accept({Known.Bytes} source, bool isFinal, bool fills, bool builds, out {owner.Message} value, out int consumed)";
        code.Summary("Reads valid bytes quickly. It turns down those that are wrong, and those that need a closer look.");
        if (Serves(_type))
        {
            code.Line(InliningOf(_type));
            code.Block(header, WriteBody);
        }
        else
        {
            code.Block(header, () =>
                code.Lines(
                    "var result = Read(source, isFinal, fills, builds, out value);",
                    "consumed = result.Consumed;",
                    "return result.IsSuccess;"
                )
            );
        }
    }

    private static bool NeverGoesBack(Seq<Item> items, int index) =>
        items[index] switch
        {
            EncodedItem => false,
            ChoiceItem choice => choice.Choices.All(field => field.CatchAll != CatchAll.WhenLonger),
            FieldItem { Field: { Presence: Presence.Optional } field } => field.When is not null || field.Lead.Count > 0,
            FieldItem { Field: { Presence: Presence.Repeated } field } => field is { ElementLength: > 0, Separator: "" }
                && (field.MinCount == field.MaxCount || field.Count is not null || items.Any(item => Delimits(item, index))),
            _ => true,
        };

    private static bool Delimits(Item item, int index) =>
        (item is CountItem count && count.Target == index) || (item is LengthItem { Sized: { } sized } && sized.Index == index);

    private void WriteBody()
    {
        var decoder = new DecoderWriter(code, owner, Identifiers.ForMethod()) { IsQuick = true };
        code.Line($"{Known.SkipInit}(out value);");
        code.Line($"{Known.SkipInit}(out consumed);");
        code.Line("int at = 0;");
        // After this, the JIT drops the length checks of the fields whose offsets it knows.
        decoder.DeclineIf($"source.Length < {_type.MinLength}");
        _fields.ReadWidth(decoder);
        new LayoutReader(_type.Items, _fields, owner).Read(decoder);
        code.Gap();
        decoder.DeclineIf("fills && at != source.Length");
        if (_type.Cap is { } cap)
        {
            decoder.DeclineIf($"at > {cap}");
        }

        string construction = $"new {owner.Message}({CSharp.Commas(_type.Fields.Select(field => _fields.Locals[field.Name]))})";
        CheckRequirements(decoder, construction);
        code.Line("consumed = at;");
        if (owner.Names.Allocates(_type.Ref))
        {
            code.If("!builds", "return true;");
        }
        _fields.MakePostponed();
        code.Lines($"value = {construction};", "return true;");
    }

    private void CheckRequirements(DecoderWriter decoder, string construction)
    {
        // A computed field is a property, so it takes a value, in which what allocates is still missing.
        string draft = decoder.Locals.New("draft");
        if (_type.Requirements.SelectMany(rule => rule.Condition.OwnFields).Any(field => !_fields.Locals.ContainsKey(field.Name)))
        {
            code.Line($"var {draft} = {construction};");
        }

        foreach (Requirement requirement in _type.Requirements)
        {
            decoder.DeclineIf("!" + _fields.FormulasWith(draft).Write(requirement.Condition));
        }
    }
}
