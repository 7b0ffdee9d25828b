using Trame.Specs.Generique;

namespace Trame.Specs.Tests.Codecs;

public sealed class CountProperties() : FrameProperties<Count>(ValidFrames.Counts);
