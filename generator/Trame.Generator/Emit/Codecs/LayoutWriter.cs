using Trame.Generator.Emit.Values;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Codecs;

/// <summary>Writes the measuring and the encoding of items, for a <c>value</c> that is known to be valid.</summary>
internal sealed class LayoutWriter(Statics statics)
{
    private readonly TypeModel _type = statics.Type;
    private readonly Dictionary<(object, string), string> _helpers = [];
    private readonly Queue<Action<CodeWriter>> _methods = [];

    private bool IsWords => _type.Layout == Layout.Words;

    private string Value => $"in {statics.Self.FullName} value";

    /// <summary>Writes a block that runs for each element of a field, with the element's expression and, in a list, <c>i</c>.</summary>
    public void ForEach(CodeWriter code, Identifiers locals, Field field, Action<string> body)
    {
        string property = $"value.{statics.Self.Property(field)}";
        if (field.Presence == Presence.Required)
        {
            body(property);
        }
        else if (field.Presence == Presence.Repeated)
        {
            code.Block($"for (int i = 0; i < {property}.Count; i++)", () => body($"{property}[i]"));
        }
        else
        {
            string element = locals.Local(statics.Self.Property(field));
            code.Block($"if ({property} is {{ }} {element})", () => body(element));
        }
    }

    public void WriteMethods(CodeWriter code)
    {
        while (_methods.Count > 0)
        {
            _methods.Dequeue()(code);
        }
    }

    /// <summary>An expression for the size of the whole message. Words count a separator each, less one.</summary>
    public string MeasureAll() =>
        IsWords && _type.Items.Count > 0
            ? $"{Known.Math}.Max(0, {CSharp.Sum(["-1", .. _type.Items.SelectMany(Measure)])})"
            : CSharp.Sum(_type.Items.SelectMany(Measure));

    public string LengthOf(LengthItem length, Seq<Item> items) =>
        CSharp.Sum([CSharp.Number(length.Adjust), .. items.Where((_, index) => length.Range.Contains(index)).SelectMany(Measure)]);

    public void Write(CodeWriter code, Seq<Item> items)
    {
        Identifiers locals = Identifiers.ForMethod();
        var boundaries = new Boundaries(items.OfType<ChecksumItem>().Select(checksum => checksum.Range));
        var checksums = new List<(ChecksumItem Item, string At)>();
        string Mark(string name) => new Cursor(code, statics, locals).Mark(name);

        if (IsWords && items.Count > 0)
        {
            code.Line("bool isFirst = true;");
        }

        for (int index = 0; index < items.Count; index++)
        {
            boundaries.Pass(index, Mark);
            if (items[index] is ChecksumItem checksum)
            {
                checksums.Add((checksum, Mark("ChecksumAt")));
                code.Line($"at += {checksum.Codec.MaxWidth};");
            }
            else
            {
                WriteItem(code, locals, items[index], items);
            }
        }

        boundaries.Pass(items.Count, Mark);
        string end = checksums.Count == 0 ? "at" : Mark("End");

        // From the narrowest to the widest, since a wider one may cover a narrower one.
        foreach ((ChecksumItem checksum, string at) in checksums.OrderBy(sum => sum.Item.Range.End - sum.Item.Range.Start))
        {
            var emitter = new ChecksumEmitter(checksum, statics);
            code.Line($"at = {at};");
            code.Line($"{emitter.Write(emitter.Compute(boundaries.Slice("destination", checksum.Range)))};");
        }

        code.Line($"return {end};");
    }

    private static void WriteLiteral(CodeWriter code, string bytes)
    {
        if (bytes.Length > 0)
        {
            code.Line(
                bytes.Length == 1
                    ? $"destination[at++] = {CSharp.Byte(bytes[0])};"
                    : $"at = {Known.Literals}.Write(destination, at, {CSharp.Bytes(bytes)});"
            );
        }
    }

    private void StartWord(CodeWriter code)
    {
        if (IsWords)
        {
            code.Line($"at = {Known.Words}.Separate(destination, at, ref isFirst, {CSharp.Byte(_type.Separators[0])});");
        }
    }

    private void WriteItem(CodeWriter code, Identifiers locals, Item item, Seq<Item> items)
    {
        switch (item)
        {
            case LiteralItem literal:
                StartWord(code);
                WriteLiteral(code, literal.Spellings[0]);
                break;
            case ReservedItem reserved:
                code.Line($"destination.Slice(at, {reserved.Size}).Fill({CSharp.Byte(reserved.Filler)});");
                code.Line($"at += {reserved.Size};");
                break;
            case BitsItem bits:
                IEnumerable<string> parts = bits.Parts.SelectMany(part =>
                    part.Field is { } field && statics.EmitterOf(field) is IBitsValue value
                        ? new[]
                        {
                            $"(({value.ToBits($"value.{statics.Self.Property(field)}")} & {CSharp.Hex(part.Mask)}UL) << {part.Shift})",
                        }
                        : []
                );
                code.Line(
                    $"at = {new NumberEmitter(bits.Carrier).Write($"({string.Join(" | ", parts.Prepend(CSharp.Hex(bits.FixedBits) + "UL"))})", statics)};"
                );
                break;
            case LongBitsItem bits:
                new LongBitsEmitter(bits, statics).Write(code);
                break;
            case LengthItem length:
                // A length that no value can make fit is a violation, and must not be a compile error too.
                code.Line($"at = unchecked({new NumberEmitter(length.Codec).Write($"({LengthOf(length, items)})", statics)});");
                break;
            case CountItem count:
                code.Line($"at = {new NumberEmitter(count.Codec).Write(CountOf(count, items), statics)};");
                break;
            case EncodedItem encoded:
                code.Line(
                    $"at = {Transcoding(encoded, "Write", $", {Known.Buffer} destination, int at", "destination, at, ")}(value, destination, at);"
                );
                break;
            default:
                foreach (Field field in item.Fields)
                {
                    WriteField(code, locals, field);
                }

                break;
        }
    }

    public string CountOf(CountItem count, Seq<Item> items) => $"value.{statics.Self.Property(items[count.Target].Fields.First())}.Count";

    private void WriteField(CodeWriter code, Identifiers locals, Field field)
    {
        ForEach(code, locals, field, element =>
        {
            StartWord(code);
            if (field.Separator.Length > 0)
            {
                code.Block("if (i > 0)", () => WriteLiteral(code, field.Separator));
            }

            WriteLiteral(code, field.Prefix);
            code.Line($"at = {statics.EmitterOf(field).Write(element, statics)};");
            WriteLiteral(code, field.Suffix);
        });
        if (field.Blank.Length > 0)
        {
            code.Block("else", () => WriteLiteral(code, field.Blank));
        }
    }

    private IEnumerable<string> Measure(Item item) =>
        item switch
        {
            LiteralItem literal => [$"{literal.Spellings[0].Length + (IsWords ? 1 : 0)}"],
            ReservedItem reserved => [$"{reserved.Size}"],
            BitsItem bits => [$"{bits.Carrier.MaxWidth}"],
            LongBitsItem bits => [$"{bits.Size}"],
            LengthItem length => [$"{length.Codec.MaxWidth}"],
            ChecksumItem checksum => [$"{checksum.Codec.MaxWidth}"],
            CountItem count => [new NumberEmitter(count.Codec).Measure(CountOf(count, ListOf(count, _type.Items)), statics)],
            EncodedItem encoded => [$"{Transcoding(encoded, "Measure", "", "")}(value)"],
            FieldItem { Field: { Presence: Presence.Required } field } => MeasureElement(field, $"value.{statics.Self.Property(field)}"),
            _ => item.Fields.Select(field => $"{MeasuringMethod(field)}(value)"),
        };

    /// <summary>The list of items that an item stands in.</summary>
    private static Seq<Item> ListOf(Item item, Seq<Item> items) =>
        items.OfType<EncodedItem>().FirstOrDefault(encoded => encoded.Items.Any(inner => ReferenceEquals(inner, item)))?.Items ?? items;

    private string[] MeasureElement(Field field, string element) =>
        [
            $"{field.Prefix.Length + field.Suffix.Length + (IsWords ? 1 : 0)}",
            field.Codec.FixedLength is { } length ? $"{length}" : statics.EmitterOf(field).Measure(element, statics),
        ];

    private string MeasuringMethod(Field field) =>
        Helper(field, "Measure", statics.Self.Property(field), (code, name) => code.Method($"private static int {name}({Value})", () =>
            {
                Identifiers locals = Identifiers.ForMethod();
                string length = locals.New("length");
                code.Line(
                    $"int {length} = {(field.Blank.Length > 0 ? $"value.{statics.Self.Property(field)} is null ? {field.Blank.Length} : 0" : "0")};"
                );
                string separator = field.Separator.Length > 0 ? $"(i > 0 ? {field.Separator.Length} : 0)" : "0";
                ForEach(code, locals, field, element =>
                    code.Line($"{length} += {CSharp.Sum([separator, .. MeasureElement(field, element)])};")
                );
                code.Line($"return {length};");
            }));

    /// <summary>A method that lays out the plain bytes of an encoded part, then measures or writes their wire form.</summary>
    private string Transcoding(EncodedItem encoded, string verb, string parameters, string arguments) =>
        Helper(encoded, verb, "Encoded", (code, name) =>
        {
            string writePlain = Helper(encoded, "WritePlain", "", (inner, plain) =>
                inner.Method($"private static int {plain}({Value}, {Known.Buffer} destination, int at)", () => Write(inner, encoded.Items))
            );
            string buffer =
                encoded.MaxPlain <= LayoutReader.StackBytes
                    ? $"stackalloc byte[{encoded.MaxPlain}]"
                    : $"new byte[{CSharp.Sum(encoded.Items.SelectMany(Measure))}]";
            code.Method($"private static int {name}({Value}{parameters})", () =>
            {
                code.Line($"{Known.Buffer} plain = {buffer};");
                code.Line($"return {statics.Transcoder(encoded)}.{verb}({arguments}plain[..{writePlain}(value, plain, 0)]);");
            });
        });

    private string Helper(object owner, string verb, string noun, Action<CodeWriter, string> write)
    {
        if (!_helpers.TryGetValue((owner, verb), out string? known))
        {
            string name = known = _helpers[(owner, verb)] = statics.Members.New(verb + noun);
            _methods.Enqueue(code => write(code, name));
        }

        return known;
    }
}
