// Stands in for OpenCL's loader. It passes every call on, but for the fault that FAULT names.
#define _GNU_SOURCE
#include <dlfcn.h>
#include <signal.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { BUILD_FAILURE = -11, OUT_OF_RESOURCES = -5, LANGUAGE_VERSION = 0x103D };

#define REAL(name) ((__typeof__(name)*)dlsym(dlopen("libOpenCL.so.1", RTLD_LAZY), #name))

static int has(const char* fault) { return strcmp(getenv("FAULT"), fault) == 0; }

int clGetDeviceInfo(void* device, int property, size_t size, void* value, size_t* written) {
  int status = REAL(clGetDeviceInfo)(device, property, size, value, written);
  if (has("old") && property == LANGUAGE_VERSION) strcpy(value, "OpenCL C 1.1 ");
  return status;
}

int clBuildProgram(void* program, int count, void* devices, char* options, void* done, void* data) {
  if (has("crash")) abort();
  while (has("hang")) pause();
  for (int i = 0; has("greed") && i < 300; i++) {
    memset(malloc(10 << 20), 1, 10 << 20);
    usleep(5000);
  }
  if (has("refuse") && write(2, "no such luck\n", 13) > 0) return BUILD_FAILURE;
  return REAL(clBuildProgram)(program, count, devices, options, done, data);
}

static void usurper(int signal) { abort(); }

void* clCreateContext(void* with, int count, void* devices, void* tell, void* data, int* status) {
  void* context = REAL(clCreateContext)(with, count, devices, tell, data, status);
  if (has("usurp")) signal(SIGBUS, usurper);
  return context;
}

int clGetEventInfo(void* event, int property, size_t size, int* value, size_t* written) {
  struct sigaction action;
  if (sigaction(SIGBUS, NULL, &action) == 0 && action.sa_handler == usurper) abort();
  int status = REAL(clGetEventInfo)(event, property, size, value, written);
  if (has("killed")) *value = OUT_OF_RESOURCES;
  return status;
}

// Sends every launch to blocks far outside the picture, so that it finishes and writes nothing.
int clSetKernelArg(void* kernel, int index, size_t size, const void* value) {
  static const int far[] = {1000, 1000};
  return REAL(clSetKernelArg)(kernel, index, size, has("idle") && index == 4 ? far : value);
}
