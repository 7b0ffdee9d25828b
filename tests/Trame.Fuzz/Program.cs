using SharpFuzz;
using Trame.Fuzz;
using Trame.Specs.Comidx;
using Trame.Specs.Generique;
using Trame.Specs.Lcr;
using Trame.Specs.Nfp99302;

ITarget? target = args.FirstOrDefault() switch
{
    "spec" => new SpecTarget(),
    "generique" => new DecoderTarget(() => [GeneriqueProtocol.Descriptor]),
    "comidx" => new DecoderTarget(() => [ComidxProtocol.Descriptor]),
    "nfp99302" => new DecoderTarget(() => [Nfp99302Protocol.Descriptor]),
    "lcr" => new DecoderTarget(() => [LcrProtocol.Descriptor]),
    "layouts" => new DecoderTarget(() =>
        [
            Trame.Samples.Mqtt.MqttProtocol.Descriptor,
            Trame.Samples.Dnp3.Dnp3Protocol.Descriptor,
            Trame.Samples.Scpi.ScpiProtocol.Descriptor,
            Sizes.SizesProtocol.Descriptor,
            Transforms.TransformsProtocol.Descriptor,
            Spellings.SpellingsProtocol.Descriptor,
        ]
    ),
    _ => null,
};

switch (args)
{
    case [_, "seed", var folder] when target is not null:
        Directory.CreateDirectory(folder);
        foreach ((int index, byte[] seed) in target.Seeds().Where(seed => seed.Length > 0).Index())
        {
            File.WriteAllBytes(Path.Combine(folder, $"{index}"), seed);
        }

        return 0;

    case [_, "fuzz"] when target is not null:
        // Out of process, a hang or a stack overflow is a finding and not the end of the run.
        Fuzzer.OutOfProcess.Run(stream =>
        {
            using var input = new MemoryStream();
            stream.CopyTo(input);
            target.Check(input.ToArray());
        });
        return 0;

    case [_, "replay", .. var files] when target is not null:
        int findings = files.Count(file => !Passes(target, file));
        Console.WriteLine($"{args[0]}: {files.Length} inputs replayed, {findings} findings");
        return findings == 0 ? 0 : 1;

    default:
        Console.Error.WriteLine("Usage: Trame.Fuzz spec|generique|comidx|nfp99302|lcr|layouts seed FOLDER | fuzz | replay FILE...");
        return 2;
}

static bool Passes(ITarget target, string file)
{
    byte[] input = File.ReadAllBytes(file);
    try
    {
        target.CheckThoroughly(input);
        return true;
    }
    catch (Exception error)
    {
        Console.WriteLine($"{file}: {(error is FindingException ? error.Message : error)}");
        return false;
    }
}
