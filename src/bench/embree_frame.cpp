// Times Embree's packets of 16 rays on a mesh of tube segments, in its best tree.
#if __has_include(<embree4/rtcore.h>)
#include <embree4/rtcore.h>
#else
#include <embree3/rtcore.h>
#endif

#include <fstream>

#include "frame.h"

// Facets along each arc. Even so few stay within a third of a pixel of the true surface.
constexpr unsigned kFacets = 2;

static RTCScene meshOf(const char* file) {
  std::vector<Triple> corners;
  std::vector<std::array<unsigned, 4>> quads;
  std::ifstream in(file);
  for (float rmin, rmax, first, last, low, high;
       in >> rmin >> rmax >> first >> last >> low >> high;) {
    for (unsigned i = 0; i <= kFacets; i++) {
      float phi = first + (last - first) * i / kFacets, x = std::cos(phi), y = std::sin(phi);
      unsigned at = corners.size();
      corners.insert(corners.end(), {{rmin * x, rmin * y, low},
                                     {rmax * x, rmax * y, low},
                                     {rmax * x, rmax * y, high},
                                     {rmin * x, rmin * y, high}});
      if (i % kFacets == 0) quads.push_back({at, at + 1, at + 2, at + 3});
      for (unsigned k = 0; i < kFacets && k < 4; k++) {
        quads.push_back({at + k, at + 4 + k, at + 4 + (k + 1) % 4, at + (k + 1) % 4});
      }
    }
  }
  RTCDevice device = rtcNewDevice(nullptr);
  RTCGeometry mesh = rtcNewGeometry(device, RTC_GEOMETRY_TYPE_QUAD);
  void* vertices = rtcSetNewGeometryBuffer(mesh, RTC_BUFFER_TYPE_VERTEX, 0, RTC_FORMAT_FLOAT3,
                                           sizeof(Triple), corners.size());
  void* indices = rtcSetNewGeometryBuffer(mesh, RTC_BUFFER_TYPE_INDEX, 0, RTC_FORMAT_UINT4,
                                          sizeof(quads[0]), quads.size());
  std::copy(corners.begin(), corners.end(), static_cast<Triple*>(vertices));
  std::copy(quads.begin(), quads.end(), static_cast<std::array<unsigned, 4>*>(indices));
  rtcCommitGeometry(mesh);
  RTCScene scene = rtcNewScene(device);
  rtcSetSceneBuildQuality(scene, RTC_BUILD_QUALITY_HIGH);
  rtcAttachGeometry(scene, mesh);
  rtcCommitScene(scene);
  return scene;
}

int main(int, char** words) {
  RTCScene scene = meshOf(words[1]);
  Camera camera(words);
  reportBestFrame(12, [&](int row, unsigned* pixels) {
#if RTC_VERSION_MAJOR >= 4
    RTCIntersectArguments context;
    rtcInitIntersectArguments(&context);
    context.flags = RTC_RAY_QUERY_FLAG_COHERENT;
#else
    RTCIntersectContext context;
    rtcInitIntersectContext(&context);
    context.flags = RTC_INTERSECT_CONTEXT_FLAG_COHERENT;
#endif
    alignas(64) int valid[16];
    std::fill_n(valid, 16, -1);
    RTCRayHit16 packet = {};
    for (int column = 0; column < kWidth; column += kTile) {
      for (int i = 0; i < 16; i++) {
        packet.ray.org_x[i] = camera.eye[0];
        packet.ray.org_y[i] = camera.eye[1];
        packet.ray.org_z[i] = camera.eye[2];
        packet.ray.dir_x[i] = camera.direction(row + i / kTile, column + i % kTile, 0);
        packet.ray.dir_y[i] = camera.direction(row + i / kTile, column + i % kTile, 1);
        packet.ray.dir_z[i] = camera.direction(row + i / kTile, column + i % kTile, 2);
        packet.ray.tfar[i] = INFINITY;
        packet.ray.mask[i] = ~0u;
        packet.hit.geomID[i] = RTC_INVALID_GEOMETRY_ID;
      }
#if RTC_VERSION_MAJOR >= 4
      rtcIntersect16(valid, scene, &packet, &context);
#else
      rtcIntersect16(valid, scene, &context, &packet);
#endif
      for (int i = 0; i < 16; i++) {
        const RTCHit16& hit = packet.hit;
        pixels[i / kTile * kWidth + column + i % kTile] =
            hit.geomID[i] == RTC_INVALID_GEOMETRY_ID
                ? kMiss
                : colourOf({hit.Ng_x[i], hit.Ng_y[i], hit.Ng_z[i]});
      }
    }
  });
}
